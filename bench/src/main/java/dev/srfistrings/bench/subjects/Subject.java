package dev.srfistrings.bench.subjects;

import java.util.List;
import java.util.function.IntConsumer;

/**
 * A string type under measurement. Positions count characters unless a method says otherwise. What a subject lacks
 * throws {@link UnsupportedOperationException}.
 *
 * @param <T> its immutable text
 */
public interface Subject<T> extends Scanning<T>, WordWork<T> {
    /** Converts a string, outside the timing. */
    T text(String string);

    /** Converts back, outside the timing. */
    String string(T text);

    default int length(T text) {
        throw new Lacking();
    }

    /** Returns the sum of the first and the last character, so that a result is really there to be read. */
    default int readEnds(T text) {
        return ref(text, 0) + ref(text, length(text) - 1);
    }

    default int ref(T text, int index) {
        throw new Lacking();
    }

    default void scan(T text, IntConsumer visitor) {
        throw new Lacking();
    }

    default T slice(T text, int start, int end) {
        throw new Lacking();
    }

    default T append(T first, T second) {
        throw new Lacking();
    }

    default int compare(T first, T second) {
        throw new Lacking();
    }

    /** Computes the hash anew. */
    default int hash(T text) {
        throw new Lacking();
    }

    default T upcase(T text) {
        throw new Lacking();
    }

    /** Returns every field, empty ones too, in the subject's own kind of list. */
    default Object split(T text, T delimiter) {
        throw new Lacking();
    }

    /** Converts what {@link #split} gave, outside the timing. */
    default List<String> fields(Object split) {
        throw new Lacking();
    }

    /** Returns a text that does not share the bytes. */
    default T decode(byte[] utf8) {
        throw new Lacking();
    }

    /** As {@link #decode}, for bytes that are not empty, with no work put off until the first read. */
    default T decodeReady(byte[] utf8) {
        return decode(utf8);
    }

    /** Returns fresh bytes. */
    default byte[] encode(T text) {
        throw new Lacking();
    }

    /** Returns an edited text, and leaves the old one valid. */
    default T replace(T text, int start, int end, T inserted) {
        throw new Lacking();
    }

    /** Returns a mutable string that starts as this text, and leaves the text valid. */
    default Buffer<T> buffer(T text) {
        throw new Lacking();
    }

    default Document document(String content) {
        throw new Lacking();
    }

    /** A subject's mutable string. */
    interface Buffer<T> {
        void set(int index, int ch);

        void replace(int start, int end, T inserted);

        /** Converts the present content, outside the timing. */
        String string();
    }
}
