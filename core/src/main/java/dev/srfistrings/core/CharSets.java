package dev.srfistrings.core;

import com.ibm.icu.text.UnicodeSet;
import dev.srfistrings.api.CharSet;

/** The standard character sets of SRFI 14, by the Unicode version that ICU4J carries. */
public final class CharSets {
    /** {@code char-set:lower-case}: Unicode's Ll. */
    public static final CharSet LOWER_CASE = matching("[:Ll:]");
    /** {@code char-set:upper-case}: Unicode's Lu. */
    public static final CharSet UPPER_CASE = matching("[:Lu:]");
    /** {@code char-set:title-case}: Unicode's Lt. */
    public static final CharSet TITLE_CASE = matching("[:Lt:]");
    /** {@code char-set:letter}: Unicode's L. */
    public static final CharSet LETTER = matching("[:L:]");
    /** {@code char-set:digit}: Unicode's Nd. */
    public static final CharSet DIGIT = matching("[:Nd:]");
    /** {@code char-set:letter+digit}. */
    public static final CharSet LETTER_OR_DIGIT = LETTER.union(DIGIT);
    /** {@code char-set:punctuation}: Unicode's P. */
    public static final CharSet PUNCTUATION = matching("[:P:]");
    /** {@code char-set:symbol}: Unicode's S. */
    public static final CharSet SYMBOL = matching("[:S:]");
    /**
     * {@code char-set:graphic}, the characters that put ink on paper. SRFI 14 defines it only up to U+00FF, as
     * letters, digits, punctuation and symbols. Above that it also has marks and other numbers, so that a token
     * keeps its accents.
     */
    public static final CharSet GRAPHIC = matching("[[:L:][:Nd:][:P:][:S:][[[:M:][:N:]]-[\\u0000-\\u00FF]]]");
    /** {@code char-set:whitespace}. */
    public static final CharSet WHITESPACE = CharSet.SRFI_14_WHITESPACE;
    /** {@code char-set:printing}: graphic characters and whitespace. */
    public static final CharSet PRINTING = GRAPHIC.union(WHITESPACE);
    /** {@code char-set:blank}: Unicode's Zs, and the tab. */
    public static final CharSet BLANK = matching("[[:Zs:]\\t]");
    /** {@code char-set:iso-control}. */
    public static final CharSet ISO_CONTROL = CharSet.ofRanges(0, 0x20, 0x7F, 0xA0);
    /** {@code char-set:hex-digit}. */
    public static final CharSet HEX_DIGIT = matching("[0-9A-Fa-f]");
    /** {@code char-set:ascii}. */
    public static final CharSet ASCII = CharSet.ofRanges(0, 0x80);

    private CharSets() {}

    private static CharSet matching(String pattern) {
        UnicodeSet set = new UnicodeSet(pattern);
        int[] bounds = new int[2 * set.getRangeCount()];
        for (int range = 0; range < set.getRangeCount(); range++) {
            bounds[2 * range] = set.getRangeStart(range);
            bounds[2 * range + 1] = set.getRangeEnd(range) + 1;
        }
        return CharSet.ofRanges(bounds);
    }
}
