package dev.srfistrings.api.sections;

import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Char;
import dev.srfistrings.api.meta.Procedure;
import java.util.function.IntPredicate;

/** Reading, padding and trimming in SRFI 13, 135 and 140. */
public interface Selection<R extends Textual> extends Taking<R> {
    /** Returns the number of characters. Cost: O(1). */
    @Procedure(value = "string-length", srfi135 = "textual-length")
    int length(Textual s);

    /** Returns the character at {@code index}. Cost: O(1) for a text. */
    @Procedure(value = "string-ref", srfi135 = "textual-ref")
    @Char
    int ref(Textual s, int index);

    /** Returns the characters that this library trims when it is given no criterion. Cost: O(1). */
    default CharSet whitespace() {
        return CharSet.UNICODE_WHITESPACE;
    }

    /** As {@link #pad(Textual, int, int, int, int)}, with a space as {@code fill} and all of {@code s}. Cost: O(r). */
    default R pad(Textual s, int length) {
        return pad(s, length, ' ', 0, s.length());
    }

    /** As {@link #pad(Textual, int, int, int, int)}, with all of {@code s}. Cost: O(r). */
    default R pad(Textual s, int length, @Char int fill) {
        return pad(s, length, fill, 0, s.length());
    }

    /** Returns the range brought to {@code length} by adding {@code fill}, or by cutting, on the left. Cost: O(r). */
    @Procedure(value = "string-pad", srfi135 = "textual-pad")
    R pad(Textual s, int length, @Char int fill, int start, int end);

    /**
     * As {@link #padRight(Textual, int, int, int, int)}, with a space as {@code fill} and all of {@code s}. Cost: O(r).
     */
    default R padRight(Textual s, int length) {
        return padRight(s, length, ' ', 0, s.length());
    }

    /** As {@link #padRight(Textual, int, int, int, int)}, with all of {@code s}. Cost: O(r). */
    default R padRight(Textual s, int length, @Char int fill) {
        return padRight(s, length, fill, 0, s.length());
    }

    /** Returns the range brought to {@code length} by adding {@code fill}, or by cutting, on the right. Cost: O(r). */
    @Procedure(value = "string-pad-right", srfi135 = "textual-pad-right")
    R padRight(Textual s, int length, @Char int fill, int start, int end);

    /**
     * As {@link #trim(Textual, IntPredicate, int, int)}, with {@link #whitespace()} and all of {@code s}. Cost: O(n).
     */
    default R trim(Textual s) {
        return trim(s, whitespace(), 0, s.length());
    }

    /** As {@link #trim(Textual, IntPredicate, int, int)}, with all of {@code s}. Cost: O(n). */
    default R trim(Textual s, IntPredicate criterion) {
        return trim(s, criterion, 0, s.length());
    }

    /** Returns the range without the characters that meet {@code criterion} at its left end only. Cost: O(n). */
    @Procedure(value = "string-trim", srfi135 = "textual-trim")
    R trim(Textual s, IntPredicate criterion, int start, int end);

    /**
     * As {@link #trimRight(Textual, IntPredicate, int, int)}, with {@link #whitespace()} and all of {@code s}. Cost:
     * O(n).
     */
    default R trimRight(Textual s) {
        return trimRight(s, whitespace(), 0, s.length());
    }

    /** As {@link #trimRight(Textual, IntPredicate, int, int)}, with all of {@code s}. Cost: O(n). */
    default R trimRight(Textual s, IntPredicate criterion) {
        return trimRight(s, criterion, 0, s.length());
    }

    /** Returns the range without the characters that meet {@code criterion} at its right end. Cost: O(n). */
    @Procedure(value = "string-trim-right", srfi135 = "textual-trim-right")
    R trimRight(Textual s, IntPredicate criterion, int start, int end);

    /**
     * As {@link #trimBoth(Textual, IntPredicate, int, int)}, with {@link #whitespace()} and all of {@code s}. Cost:
     * O(n).
     */
    default R trimBoth(Textual s) {
        return trimBoth(s, whitespace(), 0, s.length());
    }

    /** As {@link #trimBoth(Textual, IntPredicate, int, int)}, with all of {@code s}. Cost: O(n). */
    default R trimBoth(Textual s, IntPredicate criterion) {
        return trimBoth(s, criterion, 0, s.length());
    }

    /** Returns the range without the characters that meet {@code criterion} at both ends. Cost: O(n). */
    @Procedure(value = "string-trim-both", srfi135 = "textual-trim-both")
    R trimBoth(Textual s, IntPredicate criterion, int start, int end);
}
