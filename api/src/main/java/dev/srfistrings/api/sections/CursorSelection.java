package dev.srfistrings.api.sections;

import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Operation;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Char;
import dev.srfistrings.api.meta.Cursor;
import dev.srfistrings.api.meta.Procedure;
import java.util.List;
import java.util.function.IntPredicate;

/** SRFI 130's conversion and selection. */
public interface CursorSelection extends Taking<MutableText> {
    /** As {@link #toList(Textual, long, long)}, with all of {@code s}. Cost: O(n). */
    @Char
    default List<Integer> toList(Textual s) {
        return toList(s, 0, s.length());
    }

    /** Returns the characters of the range in a new, modifiable list. Cost: O(n). */
    @Procedure("string->list/cursors")
    @Char
    List<Integer> toList(Textual s, @Cursor long start, @Cursor long end);

    /** As {@link #toVector(Textual, long, long)}, with all of {@code s}. Cost: O(n). */
    @Char
    default int[] toVector(Textual s) {
        return toVector(s, 0, s.length());
    }

    /** Returns the characters of the range in a new array. Cost: O(n). */
    @Procedure("string->vector/cursors")
    @Char
    int[] toVector(Textual s, @Cursor long start, @Cursor long end);

    /** Returns the character at a position. Cost: that of {@link Operation#CURSOR_STEP}. */
    @Procedure("string-ref/cursor")
    @Char
    int ref(Textual s, @Cursor long cursor);

    /**
     * Returns the range. <b>The result is mutable and equals only itself</b>, so as the key of a map use {@code Srfi130.subtext}.
     *
     * <p>Cost: O(r), or less on a backend that shares storage.
     */
    @Procedure("substring/cursors")
    MutableText substring(Textual s, @Cursor long start, @Cursor long end);

    /** As {@link #copy(Textual, long, long)}, with all of {@code s}. Cost: O(n). */
    default MutableText copy(Textual s) {
        return copy(s, 0, s.length());
    }

    /** Returns the range as a new string. Cost: O(n). */
    @Procedure("string-copy/cursors")
    MutableText copy(Textual s, @Cursor long start, @Cursor long end);

    /**
     * As {@link #pad(Textual, int, int, long, long)}, with a space as {@code fill} and all of {@code s}. Cost: O(r).
     */
    default MutableText pad(Textual s, int length) {
        return pad(s, length, ' ', 0, s.length());
    }

    /** As {@link #pad(Textual, int, int, long, long)}, with all of {@code s}. Cost: O(r). */
    default MutableText pad(Textual s, int length, @Char int fill) {
        return pad(s, length, fill, 0, s.length());
    }

    /** Returns the range brought to {@code length} by adding {@code fill}, or by cutting, on the left. Cost: O(r). */
    @Procedure("string-pad")
    MutableText pad(Textual s, int length, @Char int fill, @Cursor long start, @Cursor long end);

    /**
     * As {@link #padRight(Textual, int, int, long, long)}, with a space as {@code fill} and all of {@code s}. Cost:
     * O(r).
     */
    default MutableText padRight(Textual s, int length) {
        return padRight(s, length, ' ', 0, s.length());
    }

    /** As {@link #padRight(Textual, int, int, long, long)}, with all of {@code s}. Cost: O(r). */
    default MutableText padRight(Textual s, int length, @Char int fill) {
        return padRight(s, length, fill, 0, s.length());
    }

    /** Returns the range brought to {@code length} by adding {@code fill}, or by cutting, on the right. Cost: O(r). */
    @Procedure("string-pad-right")
    MutableText padRight(Textual s, int length, @Char int fill, @Cursor long start, @Cursor long end);

    /**
     * As {@link #trim(Textual, IntPredicate, long, long)}, with whitespace as {@code criterion} and all of {@code s}.
     * Cost: O(n).
     */
    default MutableText trim(Textual s) {
        return trim(s, CharSet.UNICODE_WHITESPACE, 0, s.length());
    }

    /** As {@link #trim(Textual, IntPredicate, long, long)}, with all of {@code s}. Cost: O(n). */
    default MutableText trim(Textual s, IntPredicate criterion) {
        return trim(s, criterion, 0, s.length());
    }

    /** Returns the range without the characters that meet {@code criterion} at its left end only. Cost: O(n). */
    @Procedure("string-trim")
    MutableText trim(Textual s, IntPredicate criterion, @Cursor long start, @Cursor long end);

    /**
     * As {@link #trimRight(Textual, IntPredicate, long, long)}, with whitespace as {@code criterion} and all of
     * {@code s}. Cost: O(n).
     */
    default MutableText trimRight(Textual s) {
        return trimRight(s, CharSet.UNICODE_WHITESPACE, 0, s.length());
    }

    /** As {@link #trimRight(Textual, IntPredicate, long, long)}, with all of {@code s}. Cost: O(n). */
    default MutableText trimRight(Textual s, IntPredicate criterion) {
        return trimRight(s, criterion, 0, s.length());
    }

    /** Returns the range without the characters that meet {@code criterion} at its right end. Cost: O(n). */
    @Procedure("string-trim-right")
    MutableText trimRight(Textual s, IntPredicate criterion, @Cursor long start, @Cursor long end);

    /**
     * As {@link #trimBoth(Textual, IntPredicate, long, long)}, with whitespace as {@code criterion} and all of
     * {@code s}. Cost: O(n).
     */
    default MutableText trimBoth(Textual s) {
        return trimBoth(s, CharSet.UNICODE_WHITESPACE, 0, s.length());
    }

    /** As {@link #trimBoth(Textual, IntPredicate, long, long)}, with all of {@code s}. Cost: O(n). */
    default MutableText trimBoth(Textual s, IntPredicate criterion) {
        return trimBoth(s, criterion, 0, s.length());
    }

    /** Returns the range without the characters that meet {@code criterion} at both ends. Cost: O(n). */
    @Procedure("string-trim-both")
    MutableText trimBoth(Textual s, IntPredicate criterion, @Cursor long start, @Cursor long end);
}
