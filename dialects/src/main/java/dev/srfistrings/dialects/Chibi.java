package dev.srfistrings.dialects;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.CharFolder;
import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Char;
import dev.srfistrings.api.meta.Cursor;
import dev.srfistrings.api.meta.OrFalse;
import dev.srfistrings.api.meta.Procedure;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * chibi-scheme's {@code (chibi string)}, a library of cursors, above a backend's SRFI 130.
 *
 * <pre>{@code
 * Backend backend = Backend.named("utf8");
 * System.out.println(Chibi.on(backend).upcaseAscii(backend.text("größe"))); // GRößE
 * }</pre>
 */
public sealed interface Chibi extends ChibiCursors permits ChibiOnSrfi130 {
    /**
     * Returns this library on {@code backend}. Cost: O(1).
     *
     * @throws UnsupportedOperationException if the backend lacks SRFI 130
     */
    static Chibi on(Backend backend) {
        return new ChibiOnSrfi130(backend.srfi130());
    }

    /** Where two strings differ: a cursor into each. */
    record Mismatch(@Cursor long inAffix, @Cursor long inString) {}

    /** Returns whether there are no characters. Cost: O(1). */
    @Procedure("string-null?")
    boolean isNull(Textual s);

    /** Returns the first true value that {@code test} gives, from the left, or {@code null}. Cost: O(n). */
    @Procedure("string-any")
    @Nullable
    Object anyValue(@Char IntFunction<?> test, Textual s);

    /** As {@link #anyValue}, without the witness. Cost: O(n). */
    boolean any(IntPredicate test, Textual s);

    /** Returns whether every character passes, which is so of an empty string. Cost: O(n). */
    @Procedure("string-every")
    boolean every(IntPredicate test, Textual s);

    /** As {@link #find(Textual, IntPredicate, long, long)}, with all of {@code s}. Cost: O(n). */
    @Cursor
    default long find(Textual s, IntPredicate criterion) {
        return find(s, criterion, 0, s.length());
    }

    /** Returns the cursor of the first match in the range, or of {@code end}. Cost: O(n). */
    @Procedure("string-find")
    @Cursor
    long find(Textual s, IntPredicate criterion, @Cursor long start, @Cursor long end);

    /** As {@link #isFound(Textual, IntPredicate, long, long)}, with all of {@code s}. Cost: O(n). */
    default boolean isFound(Textual s, IntPredicate criterion) {
        return isFound(s, criterion, 0, s.length());
    }

    /** Returns whether a character of the range matches. Cost: O(n). */
    @Procedure("string-find?")
    boolean isFound(Textual s, IntPredicate criterion, @Cursor long start, @Cursor long end);

    /** As {@link #findRight(Textual, IntPredicate, long, long)}, with all of {@code s}. Cost: O(n). */
    @Cursor
    default long findRight(Textual s, IntPredicate criterion) {
        return findRight(s, criterion, 0, s.length());
    }

    /** Returns the cursor <i>after</i> the last match in the range, or that of {@code start}. Cost: O(n). */
    @Procedure("string-find-right")
    @Cursor
    long findRight(Textual s, IntPredicate criterion, @Cursor long start, @Cursor long end);

    /** As {@link #skip(Textual, IntPredicate, long, long)}, with all of {@code s}. Cost: O(n). */
    @Cursor
    default long skip(Textual s, IntPredicate criterion) {
        return skip(s, criterion, 0, s.length());
    }

    /** As {@code find}, for a character that does not match. Cost: O(n). */
    @Procedure("string-skip")
    @Cursor
    long skip(Textual s, IntPredicate criterion, @Cursor long start, @Cursor long end);

    /** As {@link #skipRight(Textual, IntPredicate, long, long)}, with all of {@code s}. Cost: O(n). */
    @Cursor
    default long skipRight(Textual s, IntPredicate criterion) {
        return skipRight(s, criterion, 0, s.length());
    }

    /** As {@code findRight}, for a character that does not match. Cost: O(n). */
    @Procedure("string-skip-right")
    @Cursor
    long skipRight(Textual s, IntPredicate criterion, @Cursor long start, @Cursor long end);

    /** Concatenates the strings, with nothing between them. Cost: O(r), plus the number of strings. */
    MutableText join(List<? extends Textual> strings);

    /** Concatenates the strings, with {@code separator} between them. Cost: O(r), plus the number of strings. */
    @Procedure("string-join")
    MutableText join(List<? extends Textual> strings, Textual separator);

    /** As {@link #split(Textual, IntPredicate)}, at each space character. Cost: O(n). */
    default List<MutableText> split(Textual s) {
        return split(s, CharSet.of(' '));
    }

    /** As {@link #split(Textual, IntPredicate, int)}, with no limit. Cost: O(n). */
    default List<MutableText> split(Textual s, IntPredicate criterion) {
        return split(s, criterion, Integer.MAX_VALUE);
    }

    /**
     * Returns the pieces between the characters that match, empty ones too, or none for an empty string. There are at
     * most {@code limit} pieces, of which the last is the rest of the string; a limit of 0 acts as 1.
     *
     * <p>Cost: O(n).
     */
    @Procedure("string-split")
    List<MutableText> split(Textual s, IntPredicate criterion, int limit);

    /** As {@link #trimLeft(Textual, IntPredicate)}, for the space character alone. Cost: O(n). */
    default MutableText trimLeft(Textual s) {
        return trimLeft(s, CharSet.of(' '));
    }

    /** Returns a copy without the characters that match at the left end. Cost: O(n). */
    @Procedure("string-trim-left")
    MutableText trimLeft(Textual s, IntPredicate criterion);

    /** As {@link #trimRight(Textual, IntPredicate)}, for the space character alone. Cost: O(n). */
    default MutableText trimRight(Textual s) {
        return trimRight(s, CharSet.of(' '));
    }

    /** Returns a copy without the characters that match at the right end. Cost: O(n). */
    @Procedure("string-trim-right")
    MutableText trimRight(Textual s, IntPredicate criterion);

    /** As {@link #trim(Textual, IntPredicate)}, for the space character alone. Cost: O(n). */
    default MutableText trim(Textual s) {
        return trim(s, CharSet.of(' '));
    }

    /** Returns a copy without the characters that match at both ends. Cost: O(n). */
    @Procedure("string-trim")
    MutableText trim(Textual s, IntPredicate criterion);

    /** Returns the cursors just after the longest common prefix. Cost: O(min(n, m)). */
    @Procedure("string-mismatch")
    Mismatch mismatch(Textual prefix, Textual s);

    /**
     * Returns the cursors of the characters just before the longest common suffix, with {@link #BEFORE_START} for a
     * string that has run out.
     *
     * <p>Cost: O(min(n, m)).
     */
    @Procedure("string-mismatch-right")
    Mismatch mismatchRight(Textual suffix, Textual s);

    /** Returns whether {@code s} starts with {@code prefix}. Cost: O(min(n, m)). */
    @Procedure("string-prefix?")
    boolean isPrefix(Textual prefix, Textual s);

    /** Returns whether {@code s} ends with {@code suffix}. Cost: O(min(n, m)). */
    @Procedure("string-suffix?")
    boolean isSuffix(Textual suffix, Textual s);

    /** Folds the characters from the left. Cost: O(n). */
    @Procedure("string-fold")
    <A extends @Nullable Object> A fold(CharFolder<A> step, A initial, Textual s);

    /**
     * Folds several strings from the left until the shortest ends. Each step gets a new array with one character of
     * each string.
     *
     * <p>Cost: O(n) for each string, where n is the length of the shortest.
     */
    <A extends @Nullable Object> A fold(
            @Char BiFunction<int[], A, A> step, A initial, Textual s1, Textual s2, Textual... more);

    /** Folds the characters from the right. Cost: O(n). */
    @Procedure("string-fold-right")
    <A extends @Nullable Object> A foldRight(CharFolder<A> step, A initial, Textual s);

    /** Returns a new string of what {@code mapper} gives for each character, from the left. Cost: O(n). */
    @Procedure("string-map")
    MutableText map(@Char IntUnaryOperator mapper, Textual s);

    /** Gives each character to {@code action}, in order. Cost: O(n). */
    @Procedure("string-for-each")
    void forEach(@Char IntConsumer action, Textual s);

    /** Returns the number of characters that match. Cost: O(n). */
    @Procedure("string-count")
    int count(Textual s, IntPredicate criterion);

    /** Returns the cursor where {@code s2} first occurs in {@code s1}, or -1. Cost: that of SRFI 130's search. */
    @Procedure("string-contains")
    @OrFalse
    @Cursor
    long contains(Textual s1, Textual s2);

    /** Returns {@link #contains} with {@code needle} as its second argument. Cost: O(1). */
    @Procedure("make-string-searcher")
    @OrFalse
    @Cursor
    default ToLongFunction<Textual> searcher(Textual needle) {
        return s -> contains(s, needle);
    }

    /** Returns a copy with A to Z in lower case, and every other character as it is. Cost: O(n). */
    @Procedure("string-downcase-ascii")
    default MutableText downcaseAscii(Textual s) {
        return map(ch -> 'A' <= ch && ch <= 'Z' ? ch - 'A' + 'a' : ch, s);
    }

    /** Returns a copy with a to z in upper case, and every other character as it is. Cost: O(n). */
    @Procedure("string-upcase-ascii")
    default MutableText upcaseAscii(Textual s) {
        return map(ch -> 'a' <= ch && ch <= 'z' ? ch - 'a' + 'A' : ch, s);
    }
}
