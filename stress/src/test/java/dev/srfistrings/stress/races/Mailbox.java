package dev.srfistrings.stress.races;

import dev.srfistrings.api.Text;
import java.util.concurrent.atomic.AtomicReference;

/** Hands a text to another thread through a data race: nothing orders its construction before its use. */
final class Mailbox {
    private final AtomicReference<Text> slot = new AtomicReference<>();

    void put(Text text) {
        slot.setPlain(text);
    }

    /** Spins, since a reader that looked only once would nearly always come too early and test nothing. */
    Text take() {
        Text text;
        while ((text = slot.getOpaque()) == null) {
            Thread.onSpinWait();
        }
        return text;
    }
}
