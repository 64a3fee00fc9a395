package dev.srfistrings.core.unicode;

import java.util.List;

/**
 * Sorts the characters into a few hundred kinds. Those of one kind have the same traits, and the same distance to each of
 * their case mappings. The other arrays have an element for each kind.
 */
final class Kinds {
    private static final int BLOCK_CHARS = 128;
    private static final int DIRECT_CHARS = 0x2000;

    private static final char[] BLOCK_OF_CHAR;
    private static final char[] KIND_OF_SLOT;

    static final int[] TRAITS;
    static final int[] TO_UPPER;
    static final int[] TO_LOWER;
    static final int[] TO_TITLE;
    static final int[] TO_FOLDED;

    /** In the order of {@link FullMapping}. A distance that leads below zero stands for an expansion. */
    static final List<int[]> TO_FULL;

    static final List<String[]> EXPANSIONS;

    static {
        TableFile file = new TableFile("characters.bin");
        BLOCK_OF_CHAR = file.nextChars();
        KIND_OF_SLOT = file.nextChars();
        TRAITS = file.nextInts();
        TO_UPPER = file.nextInts();
        TO_LOWER = file.nextInts();
        TO_TITLE = file.nextInts();
        TO_FOLDED = file.nextInts();
        TO_FULL = List.of(file.nextInts(), file.nextInts(), file.nextInts(), file.nextInts());
        EXPANSIONS = List.of(file.nextLines(), file.nextLines(), file.nextLines(), file.nextLines());
    }

    private Kinds() {}

    static int of(int ch) {
        return KIND_OF_SLOT[ch < DIRECT_CHARS ? ch : BLOCK_OF_CHAR[ch / BLOCK_CHARS] * BLOCK_CHARS + ch % BLOCK_CHARS];
    }
}
