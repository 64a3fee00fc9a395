package dev.srfistrings.stress.races;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.stress.Backends;
import java.util.Arrays;
import java.util.Random;

/** The characters that the races share, on the one backend of this JVM, which lets the JIT inline it. */
final class Sample {
    static final String BACKEND_PROPERTY = "stress.backend";

    /** More than a rope's leaf holds, and than UTF-8 leaves without an index. */
    static final int LENGTH = 600;

    static final Backend BACKEND = Backends.named(System.getProperty(BACKEND_PROPERTY));

    /** The first character of each UTF-8 width, or near it. */
    private static final int[] BASES = {0x20, 0x100, 0x4E00, 0x1F600};

    private static final int[] CHARS = new Random(135)
            .ints(LENGTH, 0, 256)
            .map(bits -> BASES[bits % 4] + bits / 4)
            .toArray();

    static final String STRING = new String(CHARS, 0, LENGTH);
    static final int HASH = Arrays.stream(CHARS).reduce(0, (hash, ch) -> 31 * hash + ch);

    private Sample() {}

    static Text text() {
        return BACKEND.text(STRING);
    }

    static int charAt(int index) {
        return CHARS[index];
    }

    /** Reads every character in order, from {@code start} round to it again, and counts the wrong ones. */
    static int misreads(Textual text, int start) {
        int wrong = 0;
        for (int step = 0; step < LENGTH; step++) {
            int index = (start + step) % LENGTH;
            wrong += text.ref(index) == CHARS[index] ? 0 : 1;
        }
        return wrong;
    }

    static boolean isWhole(Text text) {
        return text.length() == LENGTH && misreads(text, 0) == 0 && text.hashCode() == HASH;
    }
}
