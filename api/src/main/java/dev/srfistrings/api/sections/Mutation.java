package dev.srfistrings.api.sections;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Operation;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Char;
import dev.srfistrings.api.meta.Procedure;
import org.jspecify.annotations.Nullable;

/** The mutable strings of SRFI 13 and 140. No method here changes a length. */
public interface Mutation {
    /** Returns whether {@code value} is a textual, mutable or not. Cost: O(1). */
    @Procedure("string?")
    boolean isString(@Nullable Object value);

    /** As {@link #makeString(int, int)}, with a space as {@code fill}. Cost: O(r). */
    default MutableText makeString(int length) {
        return makeString(length, ' ');
    }

    /** Returns a new string of {@code length} copies of {@code fill}. Cost: O(r). */
    @Procedure("make-string")
    MutableText makeString(int length, @Char int fill);

    /** As {@link #copy(Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    default MutableText copy(Textual s) {
        return copy(s, 0, s.length());
    }

    /** Returns the range as a new mutable string. Cost: O(n). */
    @Procedure("string-copy")
    MutableText copy(Textual s, int start, int end);

    /** Overwrites the character at {@code index}. Cost: that of {@link Operation#SET}. */
    @Procedure("string-set!")
    void set(MutableText s, int index, @Char int ch);

    /** As {@link #fill(MutableText, int, int, int)}, with all of {@code s}. Cost: O(n), plus one edit. */
    default void fill(MutableText s, @Char int ch) {
        fill(s, ch, 0, s.length());
    }

    /** Overwrites each character of the range with {@code ch}. Cost: O(n), plus one edit. */
    @Procedure("string-fill!")
    void fill(MutableText s, @Char int ch, int start, int end);

    /** As {@link #copyInto(MutableText, int, Textual, int, int)}, with all of {@code s}. Cost: O(n), plus one edit. */
    default void copyInto(MutableText target, int at, Textual s) {
        copyInto(target, at, s, 0, s.length());
    }

    /**
     * Overwrites {@code target}, from {@code at} on, with the range of {@code s}. The two may be one string, and may
     * overlap.
     *
     * <p>Cost: O(n), plus one edit.
     */
    @Procedure("string-copy!")
    void copyInto(MutableText target, int at, Textual s, int start, int end);
}
