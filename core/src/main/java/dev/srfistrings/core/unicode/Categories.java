package dev.srfistrings.core.unicode;

import dev.srfistrings.api.CharSet;

/** The general categories that SRFI 14's sets are made of. */
public final class Categories {
    public static final CharSet LOWER_CASE_LETTER;
    public static final CharSet UPPER_CASE_LETTER;
    public static final CharSet TITLE_CASE_LETTER;
    public static final CharSet LETTER;
    public static final CharSet DECIMAL_NUMBER;
    public static final CharSet PUNCTUATION;
    public static final CharSet SYMBOL;
    public static final CharSet SPACE_SEPARATOR;

    /** Letters, digits, punctuation and symbols, and above U+00FF also marks and other numbers. */
    public static final CharSet GRAPHIC;

    static {
        TableFile file = new TableFile("categories.bin");
        LOWER_CASE_LETTER = CharSet.ofRanges(file.nextInts());
        UPPER_CASE_LETTER = CharSet.ofRanges(file.nextInts());
        TITLE_CASE_LETTER = CharSet.ofRanges(file.nextInts());
        LETTER = CharSet.ofRanges(file.nextInts());
        DECIMAL_NUMBER = CharSet.ofRanges(file.nextInts());
        PUNCTUATION = CharSet.ofRanges(file.nextInts());
        SYMBOL = CharSet.ofRanges(file.nextInts());
        SPACE_SEPARATOR = CharSet.ofRanges(file.nextInts());
        GRAPHIC = CharSet.ofRanges(file.nextInts());
    }

    private Categories() {}
}
