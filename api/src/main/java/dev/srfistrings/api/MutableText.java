package dev.srfistrings.api;

import dev.srfistrings.api.internal.Literal;

/**
 * A mutable textual: the string of SRFI 13, 130 and 135, and the mstring of SRFI 140.
 *
 * <pre>{@code
 * Backend backend = Backend.named("rope");
 * MutableText draft = backend.mutable(backend.text("hello"));
 * Text saved = draft.toText();
 * draft.replaceWithString(0, 1, "J");
 * System.out.println(draft + " " + saved); // Jello hello
 * }</pre>
 *
 * <p><b>It equals only itself</b>, so it finds nothing as the key of a map. Use {@link #toText()} for that.
 *
 * <p>One thread at a time may use it, even to read, since a read may update what it remembers of its storage. Hand
 * other threads {@link #toText()}.
 *
 * <p>The cost of each edit depends on the backend, which declares it in {@link Backend#costs()}. The first edit after
 * {@link Backend#mutable} or {@link #toText()} may copy all the characters.
 */
public interface MutableText extends Textual {
    /** Overwrites the character at {@code index}. Cost: that of {@link Operation#SET}, at most O(n). */
    void set(int index, int ch);

    /**
     * Puts {@code replacement}, which may be this string, in place of the characters from {@code start} up to
     * {@code end}. Cost: that of {@link Operation#EDIT_RANDOM}, plus O(m).
     */
    void replace(int start, int end, Textual replacement);

    /** Adds a character or a string at the end. Cost: that of {@link Operation#APPEND_IN_PLACE}, plus O(m). */
    void append(Piece piece);

    /** As {@link #replace}, with a Java string. */
    default void replaceWithString(int start, int end, String replacement) {
        replace(start, end, Literal.of(replacement));
    }

    /** As {@link #append}, with a Java string. */
    default void appendString(String string) {
        append(Literal.of(string));
    }

    /** As {@link #append}, with no piece to make. Cost: that of {@link Operation#APPEND_IN_PLACE}. */
    default void appendChar(int ch) {
        append(Piece.of(ch));
    }

    /** Returns the present characters as a text that later edits leave alone. Cost: O(1) to O(n), by backend. */
    Text toText();
}
