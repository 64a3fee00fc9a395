package dev.srfistrings.bridge.costs;

import dev.srfistrings.conformance.scheme.Str;

/** What the measured strings are made of: words, over and over. Neither has a {@code #}, which searches look for. */
enum Alphabet {
    ASCII("ASCII", "a quiet river runs past nine old mills and one very tall bridge "),
    MIXED("mixed", "a qüiet ποταμός runs past 九座 old mills 😀 and one très tall мост ");

    /** A power of two, so that each size is a whole number of periods. */
    private static final int PERIOD_CHARS = 64;

    final String label;
    private final String words;

    Alphabet(String label, String words) {
        this.label = label;
        this.words = words;
    }

    Str chars(int length) {
        return Str.of(words).cycled(PERIOD_CHARS).cycled(length);
    }
}
