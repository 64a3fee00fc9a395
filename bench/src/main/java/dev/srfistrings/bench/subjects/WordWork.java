package dev.srfistrings.bench.subjects;

import java.util.Arrays;
import java.util.List;

/** What programs do to words and lines, beyond the single operations of a {@link Subject}. */
public interface WordWork<T> {
    /** Returns the texts in an array of their own type, as a program would hold them. */
    default T[] array(List<T> texts) {
        throw new Lacking();
    }

    /** Makes a text of a Java string, and a Java string of that. */
    default String roundTrip(String string) {
        throw new Lacking();
    }

    default boolean isPrefix(T prefix, T text) {
        throw new Lacking();
    }

    default boolean isEqual(T first, T second) {
        return first.equals(second);
    }

    default boolean isEqualIgnoringCase(T first, T second) {
        throw new Lacking();
    }

    default void sort(T[] texts) {
        Arrays.sort(texts);
    }

    default T trim(T text) {
        throw new Lacking();
    }

    default T downcase(T text) {
        throw new Lacking();
    }

    default T appendThree(T first, T second, T third) {
        throw new Lacking();
    }

    default T join(T[] texts, T delimiter) {
        throw new Lacking();
    }

    /** Adds the characters one by one to the subject's kind of builder, and returns its text. */
    default T build(int[] characters) {
        throw new Lacking();
    }

    /** Steps a cursor over the text, and returns the sum of its characters. */
    default long sumByCursor(T text) {
        throw new Lacking();
    }

    /** Writes a number in decimal. */
    default T number(int value) {
        throw new Lacking();
    }
}
