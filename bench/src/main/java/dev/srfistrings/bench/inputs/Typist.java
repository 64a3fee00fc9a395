package dev.srfistrings.bench.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Makes up a trace: keys struck at a cursor, with slips that are rubbed out and a jump now and then. */
public final class Typist {
    /** A longer document starts with all but this many of its characters. */
    static final int MOST_TYPED = 1 << 15;

    private static final int KEYS_PER_SLIP = 20;
    private static final int KEYS_PER_JUMP = 60;
    private static final int JUMPS_PER_FAR_JUMP = 8;
    private static final int NEAR_CHARACTERS = 200;

    private Typist() {}

    /** Returns a trace whose keys are the characters of a text, under its name and with its size. */
    static TraceInput type(TextInput text) {
        return type(text, MOST_TYPED);
    }

    /** As {@link #type(TextInput)}, in a document that starts with all but the last {@code mostTyped} characters. */
    public static TraceInput type(TextInput text, int mostTyped) {
        // No editor lets a key fall between a CR and its LF, so this one has LFs alone.
        int[] material = Arrays.stream(text.characters())
                .map(ch -> ch == '\r' ? ' ' : ch)
                .toArray();
        Random random = new Random(BuiltIn.SEED);
        int startLength = Math.max(0, material.length - mostTyped);
        List<Edit> edits = new ArrayList<>();
        int cursor = startLength / 2;
        for (int length = startLength; length < material.length; length++) {
            if (random.nextInt(KEYS_PER_JUMP) == 0) {
                int reach = random.nextInt(JUMPS_PER_FAR_JUMP) == 0 ? length : NEAR_CHARACTERS;
                int first = Math.max(0, cursor - reach);
                cursor = first + random.nextInt(Math.min(length, cursor + reach) - first + 1);
            }
            if (random.nextInt(KEYS_PER_SLIP) == 0) {
                slip(edits, cursor, random);
            }
            edits.add(new Edit(cursor++, 0, Character.toString(material[length])));
        }
        return new TraceInput(text.name(), new String(material, 0, startLength), edits);
    }

    private static void slip(List<Edit> edits, int cursor, Random random) {
        int wrongKeys = 1 + random.nextInt(4);
        for (int key = 0; key < wrongKeys; key++) {
            edits.add(new Edit(cursor + key, 0, Character.toString('a' + random.nextInt(26))));
        }
        for (int key = wrongKeys - 1; key >= 0; key--) {
            edits.add(new Edit(cursor + key, 1, ""));
        }
    }
}
