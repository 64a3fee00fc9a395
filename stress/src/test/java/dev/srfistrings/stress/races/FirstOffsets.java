package dev.srfistrings.stress.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.srfistrings.api.Text;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/** Two threads ask a fresh text for offsets, and so race to build and publish its index. */
@JCStressTest
@Outcome(id = "0, 0", expect = ACCEPTABLE, desc = "Both offsets are right.")
@Outcome(expect = FORBIDDEN, desc = "By how much each thread's offset is wrong.")
@State
public class FirstOffsets {
    private static final int INDEX = Sample.LENGTH - 50;
    private static final int UNITS = Sample.STRING.offsetByCodePoints(0, INDEX);

    private final Text text = Sample.text();

    @Actor
    public void toUnits(II_Result result) {
        result.r1 = text.toUtf16Offset(INDEX) - UNITS;
    }

    @Actor
    public void fromUnits(II_Result result) {
        result.r2 = text.fromUtf16Offset(UNITS) - INDEX;
    }
}
