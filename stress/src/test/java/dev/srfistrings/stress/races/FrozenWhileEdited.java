package dev.srfistrings.stress.races;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Text;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZ_Result;

/** One thread reads a frozen text while the owner of the mutable one goes on editing. */
@JCStressTest
@Outcome(id = "true, true", expect = ACCEPTABLE, desc = "Each thread sees only its own characters.")
@Outcome(expect = FORBIDDEN, desc = "An edit showed in the frozen text, or was lost.")
@State
public class FrozenWhileEdited {
    private static final Text ORIGINAL = Sample.text();
    private static final Text INSERTED = Sample.BACKEND.text("λ😀");
    private static final int STEP_CHARS = 50;

    private final Mailbox frozen = new Mailbox();

    @Actor
    public void owner(ZZ_Result result) {
        MutableText string = Sample.BACKEND.mutable(ORIGINAL);
        // These change nothing, but give the string storage of its own for the frozen text to take over.
        for (int index = 0; index < Sample.LENGTH; index += STEP_CHARS) {
            string.set(index, Sample.charAt(index));
        }
        frozen.put(string.toText());

        // From the end, so as to cross the reader. A neighbouring character has the same width, and fits in place.
        boolean kept = true;
        for (int index = Sample.LENGTH - STEP_CHARS; index >= 0; index -= STEP_CHARS) {
            int neighbour = Sample.charAt(index) ^ 1;
            string.set(index, neighbour);
            string.replace(index + 1, index + 2, INSERTED);
            kept &= string.ref(index) == neighbour && string.ref(index + 1) == 'λ';
        }
        result.r1 = kept;
    }

    @Actor
    public void reader(ZZ_Result result) {
        result.r2 = Sample.isWhole(frozen.take());
    }
}
