package dev.srfistrings.api;

import dev.srfistrings.api.meta.Char;
import dev.srfistrings.api.meta.Procedure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * SRFI 13's low-level procedures, {@code string-lib-internals}: argument parsers and Knuth-Morris-Pratt search.
 * {@code caller} names the client procedure in error messages. An exact integer is a {@code Byte}, {@code Short},
 * {@code Integer}, {@code Long} or {@code BigInteger}.
 */
public interface Srfi13Internals {
    /** A checked range. */
    record Range(int start, int end) {}

    /** A checked range, and the arguments that followed it. */
    record RestAndRange(List<?> rest, int start, int end) {}

    /**
     * Takes an optional start and end for {@code s} off the front of {@code arguments}, and throws if they are not a
     * range.
     *
     * <p>Cost: O(length of {@code arguments}).
     */
    @Procedure("string-parse-start+end")
    RestAndRange parseStartEnd(Object caller, Textual s, List<?> arguments);

    /** As {@link #parseStartEnd}, and also throws if any argument is left over. Cost: O(1). */
    @Procedure("string-parse-final-start+end")
    Range parseFinalStartEnd(Object caller, Textual s, List<?> arguments);

    /** Throws unless {@link #isSubstringSpecOk} holds. Cost: O(1). */
    @Procedure("check-substring-spec")
    void checkSubstringSpec(Object caller, @Nullable Object s, @Nullable Object start, @Nullable Object end);

    /**
     * Returns whether {@code s} is a string, and {@code start} and {@code end} are exact integers that make a range of
     * it.
     *
     * <p>Cost: O(1).
     */
    @Procedure("substring-spec-ok?")
    boolean isSubstringSpecOk(@Nullable Object s, @Nullable Object start, @Nullable Object end);

    /**
     * As {@link #makeKmpRestartVector(Textual, CharEquality, int, int)}, with exact equality and all of {@code s}.
     * Cost: O(n).
     */
    default int[] makeKmpRestartVector(Textual s) {
        return makeKmpRestartVector(s, CharEquality.EXACT, 0, s.length());
    }

    /** As {@link #makeKmpRestartVector(Textual, CharEquality, int, int)}, with all of {@code s}. Cost: O(n). */
    default int[] makeKmpRestartVector(Textual s, CharEquality equality) {
        return makeKmpRestartVector(s, equality, 0, s.length());
    }

    /**
     * Returns, for each character of the range, how much of it still matches after a mismatch there, or -1.
     *
     * <p>Cost: O(n).
     */
    @Procedure("make-kmp-restart-vector")
    int[] makeKmpRestartVector(Textual s, CharEquality equality, int start, int end);

    /**
     * Returns how many characters of the pattern match once {@code ch} follows {@code matched} of them.
     *
     * <p>Cost: amortised O(1).
     */
    @Procedure("kmp-step")
    int kmpStep(Textual pattern, int[] restart, @Char int ch, int matched, CharEquality equality, int patternStart);

    /**
     * As {@link #kmpPartialSearch(Textual, int[], Textual, int, CharEquality, int, int, int)}, with exact equality, a
     * pattern that starts at 0 and all of {@code s}. Cost: amortised O(n).
     */
    default int kmpPartialSearch(Textual pattern, int[] restart, Textual s, int matched) {
        return kmpPartialSearch(pattern, restart, s, matched, CharEquality.EXACT, 0, 0, s.length());
    }

    /**
     * As {@link #kmpPartialSearch(Textual, int[], Textual, int, CharEquality, int, int, int)}, with a pattern that
     * starts at 0 and all of {@code s}. Cost: amortised O(n).
     */
    default int kmpPartialSearch(Textual pattern, int[] restart, Textual s, int matched, CharEquality equality) {
        return kmpPartialSearch(pattern, restart, s, matched, equality, 0, 0, s.length());
    }

    /**
     * As {@link #kmpPartialSearch(Textual, int[], Textual, int, CharEquality, int, int, int)}, with all of {@code s}.
     * Cost: amortised O(n).
     */
    default int kmpPartialSearch(
            Textual pattern, int[] restart, Textual s, int matched, CharEquality equality, int patternStart) {
        return kmpPartialSearch(pattern, restart, s, matched, equality, patternStart, 0, s.length());
    }

    /**
     * Continues a search through the range. Returns the negated index at which a match ends, or else how much of the
     * pattern is matched at {@code end}.
     *
     * <p>Cost: amortised O(n).
     */
    @Procedure("string-kmp-partial-search")
    int kmpPartialSearch(
            Textual pattern,
            int[] restart,
            Textual s,
            int matched,
            CharEquality equality,
            int patternStart,
            int start,
            int end);
}
