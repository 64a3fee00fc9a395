package dev.srfistrings.api.sections;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Procedure;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** SRFI 13's comparisons of two ranges, by code point, and its hash. */
public interface RangeComparison {
    /**
     * As {@link #compare(Textual, Textual, IntFunction, IntFunction, IntFunction, int, int, int, int)}, with all of
     * both strings. Cost: O(min(n, m)).
     */
    default <T extends @Nullable Object> T compare(
            Textual s1, Textual s2, IntFunction<T> ifLess, IntFunction<T> ifEqual, IntFunction<T> ifGreater) {
        return compare(s1, s2, ifLess, ifEqual, ifGreater, 0, s1.length(), 0, s2.length());
    }

    /**
     * Compares the ranges, and calls one of the three functions with the index in {@code s1} of the first difference,
     * which is {@code end1} if there is none.
     *
     * <p>Cost: O(min(n, m)).
     */
    @Procedure("string-compare")
    <T extends @Nullable Object> T compare(
            Textual s1,
            Textual s2,
            IntFunction<T> ifLess,
            IntFunction<T> ifEqual,
            IntFunction<T> ifGreater,
            int start1,
            int end1,
            int start2,
            int end2);

    /** As {@link #isEqual(Textual, Textual, int, int, int, int)}, with all of both strings. Cost: O(min(n, m)). */
    default boolean isEqual(Textual s1, Textual s2) {
        return isEqual(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /** Returns whether the range of {@code s1} is equal to that of {@code s2}. Cost: O(min(n, m)). */
    @Procedure("string=")
    boolean isEqual(Textual s1, Textual s2, int start1, int end1, int start2, int end2);

    /** As {@link #isNotEqual(Textual, Textual, int, int, int, int)}, with all of both strings. Cost: O(min(n, m)). */
    default boolean isNotEqual(Textual s1, Textual s2) {
        return isNotEqual(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /** Returns whether the range of {@code s1} is different from that of {@code s2}. Cost: O(min(n, m)). */
    @Procedure("string<>")
    boolean isNotEqual(Textual s1, Textual s2, int start1, int end1, int start2, int end2);

    /** As {@link #isLess(Textual, Textual, int, int, int, int)}, with all of both strings. Cost: O(min(n, m)). */
    default boolean isLess(Textual s1, Textual s2) {
        return isLess(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /** Returns whether the range of {@code s1} is less than that of {@code s2}. Cost: O(min(n, m)). */
    @Procedure("string<")
    boolean isLess(Textual s1, Textual s2, int start1, int end1, int start2, int end2);

    /** As {@link #isGreater(Textual, Textual, int, int, int, int)}, with all of both strings. Cost: O(min(n, m)). */
    default boolean isGreater(Textual s1, Textual s2) {
        return isGreater(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /** Returns whether the range of {@code s1} is greater than that of {@code s2}. Cost: O(min(n, m)). */
    @Procedure("string>")
    boolean isGreater(Textual s1, Textual s2, int start1, int end1, int start2, int end2);

    /**
     * As {@link #isLessOrEqual(Textual, Textual, int, int, int, int)}, with all of both strings. Cost: O(min(n, m)).
     */
    default boolean isLessOrEqual(Textual s1, Textual s2) {
        return isLessOrEqual(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /** Returns whether the range of {@code s1} is at most that of {@code s2}. Cost: O(min(n, m)). */
    @Procedure("string<=")
    boolean isLessOrEqual(Textual s1, Textual s2, int start1, int end1, int start2, int end2);

    /**
     * As {@link #isGreaterOrEqual(Textual, Textual, int, int, int, int)}, with all of both strings. Cost: O(min(n, m)).
     */
    default boolean isGreaterOrEqual(Textual s1, Textual s2) {
        return isGreaterOrEqual(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /** Returns whether the range of {@code s1} is at least that of {@code s2}. Cost: O(min(n, m)). */
    @Procedure("string>=")
    boolean isGreaterOrEqual(Textual s1, Textual s2, int start1, int end1, int start2, int end2);

    /** As {@link #hash(Textual, int, int, int)}, with no bound and all of {@code s}. Cost: O(n). */
    default int hash(Textual s) {
        return hash(s, 0, 0, s.length());
    }

    /** As {@link #hash(Textual, int, int, int)}, with all of {@code s}. Cost: O(n). */
    default int hash(Textual s, int bound) {
        return hash(s, bound, 0, s.length());
    }

    /** Returns a hash of the range: at least 0, and below {@code bound} unless that is 0. Cost: O(n). */
    @Procedure("string-hash")
    int hash(Textual s, int bound, int start, int end);
}
