package dev.srfistrings.stress.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Text;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZ_Result;

/** A decoded text and a joined one each reach another thread through a data race. */
@JCStressTest
@Outcome(id = "true, true", expect = ACCEPTABLE, desc = "Both texts are whole.")
@Outcome(expect = FORBIDDEN, desc = "A text was seen half built.")
@State
public class RacyPublication {
    private static final int CUT = 77;

    private final Mailbox decoded = new Mailbox();
    private final Mailbox joined = new Mailbox();

    @Actor
    public void writer() {
        Text text = Sample.text();
        decoded.put(text);
        Srfi135 srfi = Sample.BACKEND.srfi135();
        joined.put(srfi.append(srfi.take(text, CUT), srfi.drop(text, CUT)));
    }

    @Actor
    public void reader(ZZ_Result result) {
        Text first = decoded.take();
        // Only a glance for now, so as to meet the second while it is new too.
        result.r1 = first.ref(CUT) == Sample.charAt(CUT);
        Text second = joined.take();
        result.r2 = Sample.isWhole(second);
        result.r1 &= Sample.isWhole(first);
    }
}
