package dev.srfistrings.core.search;

import dev.srfistrings.api.CharEquality;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * Knuth-Morris-Pratt search: SRFI 13's low-level procedures, and the linear fall-back of every other search. An
 * instance is fed one character after another, and answers true when they end in the pattern.
 */
public final class Kmp implements IntPredicate {
    private final IntUnaryOperator patternAt;
    private final int[] restart;
    private int matched;

    /** Starts a search for a pattern that is not empty. */
    Kmp(int[] pattern) {
        patternAt = index -> pattern[index];
        restart = restartVector(patternAt, pattern.length, CharEquality.EXACT);
    }

    @Override
    public boolean test(int ch) {
        matched = step("string-contains", patternAt, restart, ch, matched, CharEquality.EXACT);
        return matched == restart.length;
    }

    /** Returns, for each prefix short of the whole, the length of its longest proper border; -1 for the empty one. */
    public static int[] restartVector(IntUnaryOperator patternAt, int length, CharEquality equality) {
        int[] restart = new int[length];
        for (int index = 0; index < length; index++) {
            restart[index] = index == 0
                    ? -1
                    : step(
                            "make-kmp-restart-vector",
                            patternAt,
                            restart,
                            patternAt.applyAsInt(index - 1),
                            restart[index - 1],
                            equality);
        }
        return restart;
    }

    /** Returns how much of the pattern matches once {@code ch} follows {@code matched} characters of it. */
    public static int step(
            String procedure, IntUnaryOperator patternAt, int[] restart, int ch, int matched, CharEquality equality) {
        int index = matched;
        while (index >= 0 && !equality.test(ch, patternAt.applyAsInt(index))) {
            int shorter = restart[index];
            // A caller's own vector could otherwise loop for ever.
            if (shorter < -1 || shorter >= index) {
                throw new IllegalArgumentException(procedure + ": slot " + index + " of the restart vector holds "
                        + shorter + ", which is not within -1 to " + (index - 1));
            }
            index = shorter;
        }
        return index + 1;
    }
}
