package dev.srfistrings.api;

import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A sequence of Unicode scalar values: a {@link Text} or a {@link MutableText}. Every procedure accepts a textual of
 * any backend.
 *
 * <p>Positions count characters, so U+1F600 occupies one. That is why a textual is no {@link CharSequence}, whose
 * indexes count UTF-16 units; {@link #asCharSequence()} gives that form.
 */
public non-sealed interface Textual extends Piece {
    /** The most characters that a textual holds: at four bytes each, they still fit one Java array. */
    int MAX_LENGTH = 500_000_000;

    /** Returns the number of characters. Cost: O(1). */
    int length();

    /**
     * Returns the character at {@code index}.
     *
     * <p>Cost: SRFI 135 and 140 require O(1) of a text, whatever the order of access. A backend that is slower says
     * so in {@link Backend#costs()}.
     *
     * @throws IndexOutOfBoundsException unless {@code 0 <= index < length()}
     */
    int ref(int index);

    /** Returns whether there are no characters. Cost: O(1). */
    default boolean isEmpty() {
        return length() == 0;
    }

    /** Gives each character to {@code action}, in order. This is the fastest way to visit them all. Cost: O(n). */
    default void forEach(IntConsumer action) {
        for (int index = 0, end = length(); index < end; index++) {
            action.accept(ref(index));
        }
    }

    /** Returns the characters as a lazy stream. Cost: O(n) to consume. */
    default IntStream codePoints() {
        return IntStream.range(0, length()).map(this::ref);
    }

    /** Returns the characters from {@code start} up to {@code end} in a new array. Cost: O(n). */
    default int[] toCodePoints(int start, int end) {
        Objects.checkFromToIndex(start, end, length());
        return IntStream.range(start, end).map(this::ref).toArray();
    }

    /**
     * Returns the present characters as UTF-16 units, for regexes and writers. Later edits do not show in it.
     *
     * <p>Cost: O(n), and then O(1) for each {@code charAt}.
     */
    default CharSequence asCharSequence() {
        return toString();
    }

    /** Returns exactly these characters as a Java string. Cost: O(n). */
    @Override
    String toString();

    /** Compares two textuals by code point, which is the order that {@link Text#compareTo} follows. Cost: O(n). */
    static int compare(Textual first, Textual second) {
        for (int index = 0, end = Math.min(first.length(), second.length()); index < end; index++) {
            int order = Integer.compare(first.ref(index), second.ref(index));
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(first.length(), second.length());
    }

    /** Returns the hash that {@link Text#hashCode} must give for these characters. Cost: O(n). */
    static int hash(Textual textual) {
        return textual.codePoints().reduce(0, (hash, ch) -> 31 * hash + ch);
    }
}
