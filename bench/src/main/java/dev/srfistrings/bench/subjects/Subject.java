package dev.srfistrings.bench.subjects;

import java.util.List;
import java.util.function.IntConsumer;

/**
 * A string type under measurement. Positions count characters unless a method says otherwise. What a subject lacks
 * throws {@link UnsupportedOperationException}.
 *
 * @param <T> its immutable text
 */
public interface Subject<T> {
    /** Converts a string, outside the timing. */
    T text(String string);

    /** Converts back, outside the timing. */
    String string(T text);

    default int ref(T text, int index) {
        throw lacks();
    }

    default void scan(T text, IntConsumer visitor) {
        throw lacks();
    }

    default T slice(T text, int start, int end) {
        throw lacks();
    }

    default T append(T first, T second) {
        throw lacks();
    }

    /** Returns a search for one character, whose answer is in the units of {@link #characterIndex}. */
    default Finder<T> finder(int ch) {
        throw lacks();
    }

    /** Returns where the pattern first occurs, in the units of {@link #characterIndex}, or a negative number. */
    default int contains(T text, T pattern) {
        throw lacks();
    }

    /** Converts the position that a search gave, outside the timing: a peer's own users need not convert it. */
    default int characterIndex(T text, int found) {
        return found;
    }

    default int compare(T first, T second) {
        throw lacks();
    }

    /** Computes the hash anew. */
    default int hash(T text) {
        throw lacks();
    }

    default T upcase(T text) {
        throw lacks();
    }

    /** Returns every field, empty ones too, in the subject's own kind of list. */
    default Object split(T text, T delimiter) {
        throw lacks();
    }

    /** Converts what {@link #split} gave, outside the timing. */
    default List<String> fields(Object split) {
        throw lacks();
    }

    /** Returns a text that does not share the bytes. */
    default T decode(byte[] utf8) {
        throw lacks();
    }

    /** Returns fresh bytes. */
    default byte[] encode(T text) {
        throw lacks();
    }

    /** Returns an edited text, and leaves the old one valid. */
    default T replace(T text, int start, int end, T inserted) {
        throw lacks();
    }

    /** Returns a mutable string that starts as this text, and leaves the text valid. */
    default Buffer<T> buffer(T text) {
        throw lacks();
    }

    private static UnsupportedOperationException lacks() {
        return new UnsupportedOperationException("it has no such operation");
    }

    /** A search for one character. */
    interface Finder<T> {
        int find(T text);
    }

    /** A subject's mutable string. */
    interface Buffer<T> {
        void set(int index, int ch);

        void replace(int start, int end, T inserted);

        /** Converts the present content, outside the timing. */
        String string();
    }
}
