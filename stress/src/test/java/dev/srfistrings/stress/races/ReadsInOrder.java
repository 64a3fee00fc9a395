package dev.srfistrings.stress.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.srfistrings.api.Text;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

/** Two threads read in order at different places, and so fight over the rope's leaf. */
@JCStressTest
@Outcome(id = "0, 0", expect = ACCEPTABLE, desc = "Every character is right.")
@Outcome(expect = FORBIDDEN, desc = "The numbers of characters that each thread misread.")
@State
public class ReadsInOrder {
    /** All samples share it, so the threads collide even when one has run ahead of the other. */
    private static final Text TEXT = Sample.text();

    @Actor
    public void fromTheStart(II_Result result) {
        result.r1 = Sample.misreads(TEXT, 0);
    }

    @Actor
    public void fromTheMiddle(II_Result result) {
        result.r2 = Sample.misreads(TEXT, Sample.LENGTH / 2);
    }
}
