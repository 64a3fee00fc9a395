package dev.srfistrings.api.sections;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.internal.Literal;
import java.util.List;
import java.util.function.IntPredicate;

/** Shorter ways to call the procedures of SRFI 13, 135 and 140 from Java. Each costs what the procedure does. */
public interface Shorthands<R extends Textual> extends Searching, Affixes, Concatenation<R> {
    /** As {@link #index(Textual, IntPredicate, int, int)}, up to the end of {@code s}. */
    default int index(Textual s, IntPredicate criterion, int start) {
        return index(s, criterion, start, s.length());
    }

    /** As {@link #indexRight(Textual, IntPredicate, int, int)}, up to the end of {@code s}. */
    default int indexRight(Textual s, IntPredicate criterion, int start) {
        return indexRight(s, criterion, start, s.length());
    }

    /** As {@link #skip(Textual, IntPredicate, int, int)}, up to the end of {@code s}. */
    default int skip(Textual s, IntPredicate criterion, int start) {
        return skip(s, criterion, start, s.length());
    }

    /** As {@link #skipRight(Textual, IntPredicate, int, int)}, up to the end of {@code s}. */
    default int skipRight(Textual s, IntPredicate criterion, int start) {
        return skipRight(s, criterion, start, s.length());
    }

    /** As {@link #contains(Textual, Textual, int, int, int, int)}, for all of {@code s2}, up to the end of {@code s1}. */
    default int contains(Textual s1, Textual s2, int start1) {
        return contains(s1, s2, start1, s1.length());
    }

    /** As {@link #contains(Textual, Textual, int, int, int, int)}, for all of {@code s2}. */
    default int contains(Textual s1, Textual s2, int start1, int end1) {
        return contains(s1, s2, start1, end1, 0, s2.length());
    }

    /** As {@link #contains(Textual, Textual)}, for a Java string. */
    default int contains(Textual s1, String s2) {
        return contains(s1, Literal.of(s2));
    }

    /** As {@link #contains(Textual, Textual, int)}, for a Java string. */
    default int contains(Textual s1, String s2, int start1) {
        return contains(s1, Literal.of(s2), start1);
    }

    /** As {@link #isPrefix(Textual, Textual)}, for a Java string. */
    default boolean isPrefix(String s1, Textual s2) {
        return isPrefix(Literal.of(s1), s2);
    }

    /** As {@link #isSuffix(Textual, Textual)}, for a Java string. */
    default boolean isSuffix(String s1, Textual s2) {
        return isSuffix(Literal.of(s1), s2);
    }

    /** As {@link #append(Textual, Textual)}, with a Java string. */
    default R append(Textual first, String second) {
        return append(first, Literal.of(second));
    }

    /** As {@link #join(List, Textual)}, with a Java string. */
    default R join(List<? extends Textual> strings, String delimiter) {
        return join(strings, Literal.of(delimiter));
    }

    /** Returns the three strings one after another. Cost: O(r), or less on a backend that shares storage. */
    default R append(Textual first, Textual second, Textual third) {
        return append(new Textual[] {first, second, third});
    }
}
