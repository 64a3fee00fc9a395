package dev.srfistrings.stress.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.srfistrings.api.Text;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZZ_Result;

/** Two threads race to fill in the hash of a new text. */
@JCStressTest
@Outcome(id = "true, true, true", expect = ACCEPTABLE, desc = "Both get the hash, and it stays.")
@Outcome(expect = FORBIDDEN, desc = "A wrong hash was seen or kept.")
@State
public class CachedHash {
    private final Text text = Sample.text();

    @Actor
    public void first(ZZZ_Result result) {
        result.r1 = text.hashCode() == Sample.HASH;
    }

    @Actor
    public void second(ZZZ_Result result) {
        result.r2 = text.hashCode() == Sample.HASH;
    }

    @Arbiter
    public void afterwards(ZZZ_Result result) {
        result.r3 = text.hashCode() == Sample.HASH;
    }
}
