package dev.srfistrings.api.sections;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Cursor;
import dev.srfistrings.api.meta.Procedure;

/** SRFI 130's prefixes and suffixes. The affix comes first. */
public interface CursorAffixes {
    /**
     * As {@link #prefixLength(Textual, Textual, long, long, long, long)}, with all of both strings. Cost: O(min(n, m)).
     */
    default int prefixLength(Textual s1, Textual s2) {
        return prefixLength(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /** Returns the length of the longest common prefix of the two ranges. Cost: O(min(n, m)). */
    @Procedure("string-prefix-length")
    int prefixLength(
            Textual s1, Textual s2, @Cursor long start1, @Cursor long end1, @Cursor long start2, @Cursor long end2);

    /**
     * As {@link #suffixLength(Textual, Textual, long, long, long, long)}, with all of both strings. Cost: O(min(n, m)).
     */
    default int suffixLength(Textual s1, Textual s2) {
        return suffixLength(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /** Returns the length of the longest common suffix of the two ranges. Cost: O(min(n, m)). */
    @Procedure("string-suffix-length")
    int suffixLength(
            Textual s1, Textual s2, @Cursor long start1, @Cursor long end1, @Cursor long start2, @Cursor long end2);

    /** As {@link #isPrefix(Textual, Textual, long, long, long, long)}, with all of both strings. Cost: O(min(n, m)). */
    default boolean isPrefix(Textual s1, Textual s2) {
        return isPrefix(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /** Returns whether the range of {@code s1} is a prefix of the range of {@code s2}. Cost: O(min(n, m)). */
    @Procedure("string-prefix?")
    boolean isPrefix(
            Textual s1, Textual s2, @Cursor long start1, @Cursor long end1, @Cursor long start2, @Cursor long end2);

    /** As {@link #isSuffix(Textual, Textual, long, long, long, long)}, with all of both strings. Cost: O(min(n, m)). */
    default boolean isSuffix(Textual s1, Textual s2) {
        return isSuffix(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /** Returns whether the range of {@code s1} is a suffix of the range of {@code s2}. Cost: O(min(n, m)). */
    @Procedure("string-suffix?")
    boolean isSuffix(
            Textual s1, Textual s2, @Cursor long start1, @Cursor long end1, @Cursor long start2, @Cursor long end2);
}
