package dev.srfistrings.core.unicode;

/** The properties of a character that decide the case of its neighbours, and where a word ends. */
public enum Trait {
    CASED,
    CASE_IGNORABLE,
    WORD_LETTER,
    HEBREW_LETTER,
    NUMERIC,
    /** It joins two letters, as an apostrophe does. */
    BETWEEN_LETTERS,
    /** It joins two digits, as a comma does. */
    BETWEEN_DIGITS,
    /** It joins letters, digits and katakana, as an underscore does. */
    CONNECTOR,
    KATAKANA,
    /** It belongs to the character before it, as an accent does. */
    ATTACHED,
    PICTOGRAPH,
    /** Its script has no spaces between words. */
    UNSPACED;

    @SuppressWarnings("EnumOrdinal") // The tables have a bit for each, in this order.
    public boolean holdsFor(int ch) {
        return (Kinds.TRAITS[Kinds.of(ch)] >> ordinal() & 1) != 0;
    }
}
