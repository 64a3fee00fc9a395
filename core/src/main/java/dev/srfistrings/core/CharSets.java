package dev.srfistrings.core;

import dev.srfistrings.api.CharSet;
import dev.srfistrings.core.unicode.Categories;

/**
 * The standard character sets of SRFI 14, by the Unicode version of the ICU4J that this library was built with.
 *
 * <pre>{@code
 * Backend backend = Backend.named("utf8");
 * System.out.println(backend.srfi135().filter(CharSets.LETTER, backend.text("1 λ, 2 ß"))); // λß
 * }</pre>
 */
public final class CharSets {
    /** {@code char-set:lower-case}: Unicode's Ll. */
    public static final CharSet LOWER_CASE = Categories.LOWER_CASE_LETTER;
    /** {@code char-set:upper-case}: Unicode's Lu. */
    public static final CharSet UPPER_CASE = Categories.UPPER_CASE_LETTER;
    /** {@code char-set:title-case}: Unicode's Lt. */
    public static final CharSet TITLE_CASE = Categories.TITLE_CASE_LETTER;
    /** {@code char-set:letter}: Unicode's L. */
    public static final CharSet LETTER = Categories.LETTER;
    /** {@code char-set:digit}: Unicode's Nd. */
    public static final CharSet DIGIT = Categories.DECIMAL_NUMBER;
    /** {@code char-set:letter+digit}. */
    public static final CharSet LETTER_OR_DIGIT = LETTER.union(DIGIT);
    /** {@code char-set:punctuation}: Unicode's P. */
    public static final CharSet PUNCTUATION = Categories.PUNCTUATION;
    /** {@code char-set:symbol}: Unicode's S. */
    public static final CharSet SYMBOL = Categories.SYMBOL;
    /**
     * {@code char-set:graphic}, the characters that put ink on paper. SRFI 14 defines it only up to U+00FF, as
     * letters, digits, punctuation and symbols. Above that it also has marks and other numbers, so that a token
     * keeps its accents.
     */
    public static final CharSet GRAPHIC = Categories.GRAPHIC;
    /** {@code char-set:whitespace}. */
    public static final CharSet WHITESPACE = CharSet.SRFI_14_WHITESPACE;
    /** {@code char-set:printing}: graphic characters and whitespace. */
    public static final CharSet PRINTING = GRAPHIC.union(WHITESPACE);
    /** {@code char-set:blank}: Unicode's Zs, and the tab. */
    public static final CharSet BLANK = Categories.SPACE_SEPARATOR.union(CharSet.of('\t'));
    /** {@code char-set:iso-control}. */
    public static final CharSet ISO_CONTROL = CharSet.ofRanges(0, 0x20, 0x7F, 0xA0);
    /** {@code char-set:hex-digit}. */
    public static final CharSet HEX_DIGIT = CharSet.ofRanges('0', '9' + 1, 'A', 'F' + 1, 'a', 'f' + 1);
    /** {@code char-set:ascii}. */
    public static final CharSet ASCII = CharSet.ofRanges(0, 0x80);

    private CharSets() {}
}
