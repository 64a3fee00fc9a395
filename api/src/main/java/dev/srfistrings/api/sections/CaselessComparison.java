package dev.srfistrings.api.sections;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Procedure;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * SRFI 13's comparisons that ignore case. Each character is upcased and then downcased on its own, so "ß" differs from
 * "ss".
 */
public interface CaselessComparison {
    /**
     * As {@link #compareCi(Textual, Textual, IntFunction, IntFunction, IntFunction, int, int, int, int)}, with all of
     * both strings. Cost: O(min(n, m)).
     */
    default <T extends @Nullable Object> T compareCi(
            Textual s1, Textual s2, IntFunction<T> ifLess, IntFunction<T> ifEqual, IntFunction<T> ifGreater) {
        return compareCi(s1, s2, ifLess, ifEqual, ifGreater, 0, s1.length(), 0, s2.length());
    }

    /**
     * Compares the ranges, ignoring case, and calls one of the three functions with the index in {@code s1} of the
     * first difference, which is {@code end1} if there is none.
     *
     * <p>Cost: O(min(n, m)).
     */
    @Procedure("string-compare-ci")
    <T extends @Nullable Object> T compareCi(
            Textual s1,
            Textual s2,
            IntFunction<T> ifLess,
            IntFunction<T> ifEqual,
            IntFunction<T> ifGreater,
            int start1,
            int end1,
            int start2,
            int end2);

    /** As {@link #isEqualCi(Textual, Textual, int, int, int, int)}, with all of both strings. Cost: O(min(n, m)). */
    default boolean isEqualCi(Textual s1, Textual s2) {
        return isEqualCi(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /** Returns whether the range of {@code s1} is equal to that of {@code s2}, ignoring case. Cost: O(min(n, m)). */
    @Procedure("string-ci=")
    boolean isEqualCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2);

    /** As {@link #isNotEqualCi(Textual, Textual, int, int, int, int)}, with all of both strings. Cost: O(min(n, m)). */
    default boolean isNotEqualCi(Textual s1, Textual s2) {
        return isNotEqualCi(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /**
     * Returns whether the range of {@code s1} is different from that of {@code s2}, ignoring case.
     *
     * <p>Cost: O(min(n, m)).
     */
    @Procedure("string-ci<>")
    boolean isNotEqualCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2);

    /** As {@link #isLessCi(Textual, Textual, int, int, int, int)}, with all of both strings. Cost: O(min(n, m)). */
    default boolean isLessCi(Textual s1, Textual s2) {
        return isLessCi(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /** Returns whether the range of {@code s1} is less than that of {@code s2}, ignoring case. Cost: O(min(n, m)). */
    @Procedure("string-ci<")
    boolean isLessCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2);

    /** As {@link #isGreaterCi(Textual, Textual, int, int, int, int)}, with all of both strings. Cost: O(min(n, m)). */
    default boolean isGreaterCi(Textual s1, Textual s2) {
        return isGreaterCi(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /**
     * Returns whether the range of {@code s1} is greater than that of {@code s2}, ignoring case.
     *
     * <p>Cost: O(min(n, m)).
     */
    @Procedure("string-ci>")
    boolean isGreaterCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2);

    /**
     * As {@link #isLessOrEqualCi(Textual, Textual, int, int, int, int)}, with all of both strings. Cost: O(min(n, m)).
     */
    default boolean isLessOrEqualCi(Textual s1, Textual s2) {
        return isLessOrEqualCi(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /** Returns whether the range of {@code s1} is at most that of {@code s2}, ignoring case. Cost: O(min(n, m)). */
    @Procedure("string-ci<=")
    boolean isLessOrEqualCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2);

    /**
     * As {@link #isGreaterOrEqualCi(Textual, Textual, int, int, int, int)}, with all of both strings. Cost: O(min(n,
     * m)).
     */
    default boolean isGreaterOrEqualCi(Textual s1, Textual s2) {
        return isGreaterOrEqualCi(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /** Returns whether the range of {@code s1} is at least that of {@code s2}, ignoring case. Cost: O(min(n, m)). */
    @Procedure("string-ci>=")
    boolean isGreaterOrEqualCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2);

    /** As {@link #hashCi(Textual, int, int, int)}, with no bound and all of {@code s}. Cost: O(n). */
    default int hashCi(Textual s) {
        return hashCi(s, 0, 0, s.length());
    }

    /** As {@link #hashCi(Textual, int, int, int)}, with all of {@code s}. Cost: O(n). */
    default int hashCi(Textual s, int bound) {
        return hashCi(s, bound, 0, s.length());
    }

    /**
     * Returns a hash of the range, ignoring case: at least 0, and below {@code bound} unless that is 0.
     *
     * <p>Cost: O(n).
     */
    @Procedure("string-hash-ci")
    int hashCi(Textual s, int bound, int start, int end);
}
