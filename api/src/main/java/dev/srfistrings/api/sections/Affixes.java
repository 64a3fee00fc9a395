package dev.srfistrings.api.sections;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Procedure;

/** Prefixes and suffixes in SRFI 13, 135 and 140. The affix comes first. */
public interface Affixes {
    /** As {@link #prefixLength(Textual, Textual, int, int, int, int)}, with all of both strings. Cost: O(min(n, m)). */
    default int prefixLength(Textual s1, Textual s2) {
        return prefixLength(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /** Returns the length of the longest common prefix of the two ranges. Cost: O(min(n, m)). */
    @Procedure(value = "string-prefix-length", srfi135 = "textual-prefix-length")
    int prefixLength(Textual s1, Textual s2, int start1, int end1, int start2, int end2);

    /** As {@link #suffixLength(Textual, Textual, int, int, int, int)}, with all of both strings. Cost: O(min(n, m)). */
    default int suffixLength(Textual s1, Textual s2) {
        return suffixLength(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /** Returns the length of the longest common suffix of the two ranges. Cost: O(min(n, m)). */
    @Procedure(value = "string-suffix-length", srfi135 = "textual-suffix-length")
    int suffixLength(Textual s1, Textual s2, int start1, int end1, int start2, int end2);

    /** As {@link #isPrefix(Textual, Textual, int, int, int, int)}, with all of both strings. Cost: O(min(n, m)). */
    default boolean isPrefix(Textual s1, Textual s2) {
        return isPrefix(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /** Returns whether the range of {@code s1} is a prefix of the range of {@code s2}. Cost: O(min(n, m)). */
    @Procedure(value = "string-prefix?", srfi135 = "textual-prefix?")
    boolean isPrefix(Textual s1, Textual s2, int start1, int end1, int start2, int end2);

    /** As {@link #isSuffix(Textual, Textual, int, int, int, int)}, with all of both strings. Cost: O(min(n, m)). */
    default boolean isSuffix(Textual s1, Textual s2) {
        return isSuffix(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /** Returns whether the range of {@code s1} is a suffix of the range of {@code s2}. Cost: O(min(n, m)). */
    @Procedure(value = "string-suffix?", srfi135 = "textual-suffix?")
    boolean isSuffix(Textual s1, Textual s2, int start1, int end1, int start2, int end2);
}
