package dev.srfistrings.api;

import dev.srfistrings.api.meta.Char;
import dev.srfistrings.api.meta.Procedure;
import dev.srfistrings.api.sections.TextLibrary;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://srfi.schemers.org/srfi-135/srfi-135.html">SRFI 135</a>, Immutable Texts. Its strings are
 * {@link MutableText}s. A result may share storage with a text, but no later edit of a string shows in it.
 *
 * <pre>{@code
 * Backend backend = Backend.named("utf8");
 * Srfi135 texts = backend.srfi135();
 * System.out.println(texts.join(texts.split(backend.text("a,b,c"), ","), " ")); // a b c
 * }</pre>
 */
public interface Srfi135 extends TextLibrary<Text> {
    /** Returns whether {@code value} is an immutable text. Cost: O(1). */
    @Procedure("text?")
    boolean isText(@Nullable Object value);

    /** Returns whether {@code value} is a text or a string. Cost: O(1). */
    @Procedure("textual?")
    boolean isTextual(@Nullable Object value);

    /** Returns {@code length} copies of {@code fill}. Cost: O(r). */
    @Procedure("make-text")
    Text makeText(int length, @Char int fill);

    /** Returns a text itself, and the present characters of a string. Cost: O(1) for a text, O(n) for a string. */
    @Procedure("textual->text")
    Text toText(Textual s);

    /** As {@link #toMutable(Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    default MutableText toMutable(Textual s) {
        return toMutable(s, 0, s.length());
    }

    /** Returns the range as a new mutable string. Cost: O(n). */
    @Procedure("textual->string")
    MutableText toMutable(Textual s, int start, int end);

    /** As {@link #fromString(Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    default Text fromString(Textual s) {
        return fromString(s, 0, s.length());
    }

    /** Returns the range as a text. Cost: O(n). */
    @Procedure("string->text")
    Text fromString(Textual s, int start, int end);

    /** Returns the number of characters. Cost: O(1), as the SRFI requires. */
    @Procedure("text-length")
    int textLength(Text s);

    /**
     * Returns the character at {@code index}.
     *
     * <p>Cost: O(1), as the SRFI requires, unless the backend declares otherwise.
     */
    @Procedure("text-ref")
    @Char
    int textRef(Text s, int index);

    /**
     * Returns the range, which is {@code s} itself if it is the whole.
     *
     * <p>Cost: O(r), or less on a backend that shares storage.
     */
    @Procedure("subtext")
    Text subtext(Text s, int start, int end);

    /** As {@link #subtext}, for a text or a string. Cost: O(r), or less on a backend that shares storage. */
    @Procedure("subtextual")
    Text subtextual(Textual s, int start, int end);

    /** As {@link #copy(Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    default Text copy(Textual s) {
        return copy(s, 0, s.length());
    }

    /** Returns the range as a new text that keeps no older storage alive. Cost: O(n). */
    @Procedure("textual-copy")
    Text copy(Textual s, int start, int end);

    /** As {@link #replicate(Textual, int, int, int, int)}, with all of {@code s}. Cost: O(r). */
    default Text replicate(Textual s, int from, int to) {
        return replicate(s, from, to, 0, s.length());
    }

    /**
     * Returns the characters from {@code from} up to {@code to} of the range repeated without end in both directions,
     * where position 0 is {@code start}.
     *
     * <p>Cost: O(r).
     *
     * @throws IllegalArgumentException if {@code from > to}, or if the range is empty and {@code from < to}
     */
    @Procedure("textual-replicate")
    Text replicate(Textual s, int from, int to, int start, int end);
}
