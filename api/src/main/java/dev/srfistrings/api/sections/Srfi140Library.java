package dev.srfistrings.api.sections;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Procedure;
import org.jspecify.annotations.Nullable;

/**
 * The procedures of SRFI 140. {@code R} is the result of those whose names are also in R7RS or SRFI 13: an istring by
 * default, and an mstring in {@code (srfi 140 mstrings)}.
 */
public interface Srfi140Library<R extends Textual> extends TextLibrary<R>, Mutation, Ports<R> {
    /** Returns whether {@code value} is an immutable string. Cost: O(1). */
    @Procedure("istring?")
    boolean isIstring(@Nullable Object value);

    /**
     * Returns the range. As an istring, the whole of an istring is that istring.
     *
     * <p>Cost: O(r), or less on a backend that shares storage.
     */
    @Procedure("substring")
    R substring(Textual s, int start, int end);

    /** Returns {@code count} copies of a character or a string. Cost: O(r). */
    @Procedure("string-repeat")
    Text repeat(Piece piece, int count);

    /** Returns a copy of {@code s} that keeps no older storage alive. Cost: O(n). */
    default R xsubstring(Textual s) {
        return xsubstring(s, 0);
    }

    /** Returns {@code s} rotated left by {@code from} characters. Cost: O(n). */
    R xsubstring(Textual s, int from);

    /** As {@link #xsubstring(Textual, int, int, int, int)}, with all of {@code s}. Cost: O(r). */
    default R xsubstring(Textual s, int from, int to) {
        return xsubstring(s, from, to, 0, s.length());
    }

    /**
     * Returns the characters from {@code from} up to {@code to} of the range repeated without end in both directions,
     * where position 0 is {@code start}. The result keeps no older storage alive.
     *
     * <p>Cost: O(r).
     *
     * @throws IllegalArgumentException if {@code from > to}, or if the range is empty and {@code from < to}
     */
    @Procedure("xsubstring")
    R xsubstring(Textual s, int from, int to, int start, int end);

    /** Returns a new, empty mstring. Cost: O(1). */
    default MutableText makeString() {
        return makeString(0);
    }

    /**
     * Adds characters and strings at the end of {@code target}, which may be among them.
     *
     * <p>Cost: amortised O(1) for each character added, unless the backend declares otherwise.
     */
    @Procedure("string-append!")
    void appendInPlace(MutableText target, Piece... pieces);

    /**
     * As {@link #replaceInPlace(MutableText, int, int, Textual, int, int)}, with all of {@code s}. Cost: O(n), plus one
     * edit.
     */
    default void replaceInPlace(MutableText target, int targetStart, int targetEnd, Textual s) {
        replaceInPlace(target, targetStart, targetEnd, s, 0, s.length());
    }

    /**
     * Puts the range of {@code s} in place of the range of {@code target}, which grows or shrinks. The two may be one
     * string.
     *
     * <p>Cost: O(n), plus one edit.
     */
    @Procedure("string-replace!")
    void replaceInPlace(MutableText target, int targetStart, int targetEnd, Textual s, int start, int end);
}
