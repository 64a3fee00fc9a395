package dev.srfistrings.stress.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.srfistrings.api.Text;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/** Two threads read far into a fresh line, and so race to build and publish the index that short UTF-8 lacks. */
@JCStressTest
@Outcome(id = "0, 0", expect = ACCEPTABLE, desc = "Both characters are right.")
@Outcome(expect = FORBIDDEN, desc = "By how much each thread's character is wrong.")
@State
public class LateIndex {
    private static final int LENGTH = 70;
    private static final String LINE = Sample.STRING.substring(0, Sample.STRING.offsetByCodePoints(0, LENGTH));

    private final Text text = Sample.BACKEND.text(LINE);

    @Actor
    public void atTheEnd(II_Result result) {
        result.r1 = text.ref(LENGTH - 1) - Sample.charAt(LENGTH - 1);
    }

    @Actor
    public void inTheMiddle(II_Result result) {
        result.r2 = text.ref(LENGTH / 2) - Sample.charAt(LENGTH / 2);
    }
}
