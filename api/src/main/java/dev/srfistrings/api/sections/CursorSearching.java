package dev.srfistrings.api.sections;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Cursor;
import dev.srfistrings.api.meta.OrFalse;
import dev.srfistrings.api.meta.Procedure;
import java.util.function.IntPredicate;

/** SRFI 130's searches. A result is a cursor, even when the bounds are indexes. */
public interface CursorSearching {
    /** As {@link #index(Textual, IntPredicate, long, long)}, with all of {@code s}. Cost: O(n). */
    @Cursor
    default long index(Textual s, IntPredicate criterion) {
        return index(s, criterion, 0, s.length());
    }

    /**
     * Returns the cursor of the first character of the range that meets {@code criterion}, or else that of {@code end}.
     *
     * <p>Cost: O(n).
     */
    @Procedure("string-index")
    @Cursor
    long index(Textual s, IntPredicate criterion, @Cursor long start, @Cursor long end);

    /** As {@link #indexRight(Textual, IntPredicate, long, long)}, with all of {@code s}. Cost: O(n). */
    @Cursor
    default long indexRight(Textual s, IntPredicate criterion) {
        return indexRight(s, criterion, 0, s.length());
    }

    /**
     * Returns the cursor after the last character of the range that meets {@code criterion}, or else that of
     * {@code start}.
     *
     * <p>Cost: O(n).
     */
    @Procedure("string-index-right")
    @Cursor
    long indexRight(Textual s, IntPredicate criterion, @Cursor long start, @Cursor long end);

    /** As {@link #skip(Textual, IntPredicate, long, long)}, with all of {@code s}. Cost: O(n). */
    @Cursor
    default long skip(Textual s, IntPredicate criterion) {
        return skip(s, criterion, 0, s.length());
    }

    /**
     * Returns the cursor of the first character of the range that does not meet {@code criterion}, or else that of
     * {@code end}.
     *
     * <p>Cost: O(n).
     */
    @Procedure("string-skip")
    @Cursor
    long skip(Textual s, IntPredicate criterion, @Cursor long start, @Cursor long end);

    /** As {@link #skipRight(Textual, IntPredicate, long, long)}, with all of {@code s}. Cost: O(n). */
    @Cursor
    default long skipRight(Textual s, IntPredicate criterion) {
        return skipRight(s, criterion, 0, s.length());
    }

    /**
     * Returns the cursor after the last character of the range that does not meet {@code criterion}, or else that of
     * {@code start}.
     *
     * <p>Cost: O(n).
     */
    @Procedure("string-skip-right")
    @Cursor
    long skipRight(Textual s, IntPredicate criterion, @Cursor long start, @Cursor long end);

    /**
     * As {@link #contains(Textual, Textual, long, long, long, long)}, with all of both strings. Cost: O(n + m).
     *
     * <p><b>A cursor may be negative</b>, so test the answer with {@code != Srfi130.NOT_FOUND} and never with {@code >= 0}.
     */
    @OrFalse
    @Cursor
    default long contains(Textual s1, Textual s2) {
        return contains(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /**
     * Returns the cursor of the first match of the range of {@code s2} within the range of {@code s1}, or -1. An empty
     * pattern matches at {@code start1}.
     *
     * <p>Cost: O(n + m).
     *
     * <p><b>A cursor may be negative</b>, so test the answer with {@code != Srfi130.NOT_FOUND} and never with {@code >= 0}.
     */
    @Procedure("string-contains")
    @OrFalse
    @Cursor
    long contains(
            Textual s1, Textual s2, @Cursor long start1, @Cursor long end1, @Cursor long start2, @Cursor long end2);

    /**
     * As {@link #containsRight(Textual, Textual, long, long, long, long)}, with all of both strings. Cost: O(n + m).
     *
     * <p><b>A cursor may be negative</b>, so test the answer with {@code != Srfi130.NOT_FOUND} and never with {@code >= 0}.
     */
    @OrFalse
    @Cursor
    default long containsRight(Textual s1, Textual s2) {
        return containsRight(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /**
     * Returns the cursor of the last match of the range of {@code s2} within the range of {@code s1}, or -1. An empty
     * pattern matches at {@code end1}.
     *
     * <p>Cost: O(n + m).
     *
     * <p><b>A cursor may be negative</b>, so test the answer with {@code != Srfi130.NOT_FOUND} and never with {@code >= 0}.
     */
    @Procedure("string-contains-right")
    @OrFalse
    @Cursor
    long containsRight(
            Textual s1, Textual s2, @Cursor long start1, @Cursor long end1, @Cursor long start2, @Cursor long end2);
}
