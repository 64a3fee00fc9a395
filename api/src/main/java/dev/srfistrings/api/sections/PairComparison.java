package dev.srfistrings.api.sections;

import dev.srfistrings.api.Textual;

/** The comparisons of SRFI 135 and 140 on just two strings, which need no array for the rest. */
public interface PairComparison extends TextComparison {
    /** As {@link #isEqual(Textual, Textual, Textual...)}, with no more. Cost: O(n + m). */
    default boolean isEqual(Textual s1, Textual s2) {
        return isEqual(s1, s2, new Textual[0]);
    }

    /** As {@link #isLess(Textual, Textual, Textual...)}, with no more. Cost: O(n + m). */
    default boolean isLess(Textual s1, Textual s2) {
        return isLess(s1, s2, new Textual[0]);
    }

    /** As {@link #isGreater(Textual, Textual, Textual...)}, with no more. Cost: O(n + m). */
    default boolean isGreater(Textual s1, Textual s2) {
        return isGreater(s1, s2, new Textual[0]);
    }

    /** As {@link #isLessOrEqual(Textual, Textual, Textual...)}, with no more. Cost: O(n + m). */
    default boolean isLessOrEqual(Textual s1, Textual s2) {
        return isLessOrEqual(s1, s2, new Textual[0]);
    }

    /** As {@link #isGreaterOrEqual(Textual, Textual, Textual...)}, with no more. Cost: O(n + m). */
    default boolean isGreaterOrEqual(Textual s1, Textual s2) {
        return isGreaterOrEqual(s1, s2, new Textual[0]);
    }

    /** As {@link #isEqualCi(Textual, Textual, Textual...)}, with no more. Cost: O(n + m). */
    default boolean isEqualCi(Textual s1, Textual s2) {
        return isEqualCi(s1, s2, new Textual[0]);
    }

    /** As {@link #isLessCi(Textual, Textual, Textual...)}, with no more. Cost: O(n + m). */
    default boolean isLessCi(Textual s1, Textual s2) {
        return isLessCi(s1, s2, new Textual[0]);
    }

    /** As {@link #isGreaterCi(Textual, Textual, Textual...)}, with no more. Cost: O(n + m). */
    default boolean isGreaterCi(Textual s1, Textual s2) {
        return isGreaterCi(s1, s2, new Textual[0]);
    }

    /** As {@link #isLessOrEqualCi(Textual, Textual, Textual...)}, with no more. Cost: O(n + m). */
    default boolean isLessOrEqualCi(Textual s1, Textual s2) {
        return isLessOrEqualCi(s1, s2, new Textual[0]);
    }

    /** As {@link #isGreaterOrEqualCi(Textual, Textual, Textual...)}, with no more. Cost: O(n + m). */
    default boolean isGreaterOrEqualCi(Textual s1, Textual s2) {
        return isGreaterOrEqualCi(s1, s2, new Textual[0]);
    }
}
