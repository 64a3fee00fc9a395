package dev.srfistrings.api.sections;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.OrFalse;
import dev.srfistrings.api.meta.Procedure;

/**
 * SRFI 13's prefixes, suffixes and search that ignore case. Each character is upcased and then downcased on its own, so
 * "ß" differs from "ss".
 */
public interface CaselessSearching {
    /**
     * As {@link #prefixLengthCi(Textual, Textual, int, int, int, int)}, with all of both strings. Cost: O(min(n, m)).
     */
    default int prefixLengthCi(Textual s1, Textual s2) {
        return prefixLengthCi(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /** Returns the length of the longest common prefix of the two ranges, ignoring case. Cost: O(min(n, m)). */
    @Procedure("string-prefix-length-ci")
    int prefixLengthCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2);

    /**
     * As {@link #suffixLengthCi(Textual, Textual, int, int, int, int)}, with all of both strings. Cost: O(min(n, m)).
     */
    default int suffixLengthCi(Textual s1, Textual s2) {
        return suffixLengthCi(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /** Returns the length of the longest common suffix of the two ranges, ignoring case. Cost: O(min(n, m)). */
    @Procedure("string-suffix-length-ci")
    int suffixLengthCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2);

    /** As {@link #isPrefixCi(Textual, Textual, int, int, int, int)}, with all of both strings. Cost: O(min(n, m)). */
    default boolean isPrefixCi(Textual s1, Textual s2) {
        return isPrefixCi(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /**
     * Returns whether the range of {@code s1} is a prefix of the range of {@code s2}, ignoring case.
     *
     * <p>Cost: O(min(n, m)).
     */
    @Procedure("string-prefix-ci?")
    boolean isPrefixCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2);

    /** As {@link #isSuffixCi(Textual, Textual, int, int, int, int)}, with all of both strings. Cost: O(min(n, m)). */
    default boolean isSuffixCi(Textual s1, Textual s2) {
        return isSuffixCi(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /**
     * Returns whether the range of {@code s1} is a suffix of the range of {@code s2}, ignoring case.
     *
     * <p>Cost: O(min(n, m)).
     */
    @Procedure("string-suffix-ci?")
    boolean isSuffixCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2);

    /** As {@link #containsCi(Textual, Textual, int, int, int, int)}, with all of both strings. Cost: O(n + m). */
    @OrFalse
    default int containsCi(Textual s1, Textual s2) {
        return containsCi(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /**
     * Finds the first match of the range of {@code s2} within the range of {@code s1}, ignoring case, or returns -1.
     *
     * <p>Cost: O(n + m).
     */
    @Procedure("string-contains-ci")
    @OrFalse
    int containsCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2);
}
