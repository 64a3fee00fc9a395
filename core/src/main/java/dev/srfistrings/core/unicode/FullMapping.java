package dev.srfistrings.core.unicode;

/** Unicode's full case mappings of one character, in the root locale. */
@SuppressWarnings({"EnumOrdinal", "ImmutableEnumChecker"}) // The tables are in this order, and nothing writes to them.
public enum FullMapping {
    UPPER,
    LOWER,
    TITLE,
    FOLD;

    private final int[] distances = Kinds.TO_FULL.get(ordinal());

    /** Returns the character that {@code ch} becomes, or a negative number if only {@link #expansion} can say. */
    public int single(int ch) {
        return ch + distances[Kinds.of(ch)];
    }

    /** Returns what a character with no single mapping becomes. For a capital sigma, that is the form within a word. */
    public String expansion(int ch) {
        return Kinds.EXPANSIONS.get(ordinal())[Kinds.of(ch)];
    }
}
