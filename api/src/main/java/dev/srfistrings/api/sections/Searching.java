package dev.srfistrings.api.sections;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.OrFalse;
import dev.srfistrings.api.meta.Procedure;
import java.util.function.IntPredicate;

/** The searches of SRFI 13, 135 and 140. A result is an index into the whole string, or -1 for no match. */
public interface Searching {
    /** As {@link #index(Textual, IntPredicate, int, int)}, with all of {@code s}. Cost: O(n). */
    @OrFalse
    default int index(Textual s, IntPredicate criterion) {
        return index(s, criterion, 0, s.length());
    }

    /** Finds the first character of the range that meets {@code criterion}. Cost: O(n). */
    @Procedure(value = "string-index", srfi135 = "textual-index")
    @OrFalse
    int index(Textual s, IntPredicate criterion, int start, int end);

    /** As {@link #indexRight(Textual, IntPredicate, int, int)}, with all of {@code s}. Cost: O(n). */
    @OrFalse
    default int indexRight(Textual s, IntPredicate criterion) {
        return indexRight(s, criterion, 0, s.length());
    }

    /** Finds the last character of the range that meets {@code criterion}. Cost: O(n). */
    @Procedure(value = "string-index-right", srfi135 = "textual-index-right")
    @OrFalse
    int indexRight(Textual s, IntPredicate criterion, int start, int end);

    /** As {@link #skip(Textual, IntPredicate, int, int)}, with all of {@code s}. Cost: O(n). */
    @OrFalse
    default int skip(Textual s, IntPredicate criterion) {
        return skip(s, criterion, 0, s.length());
    }

    /** Finds the first character of the range that does not meet {@code criterion}. Cost: O(n). */
    @Procedure(value = "string-skip", srfi135 = "textual-skip")
    @OrFalse
    int skip(Textual s, IntPredicate criterion, int start, int end);

    /** As {@link #skipRight(Textual, IntPredicate, int, int)}, with all of {@code s}. Cost: O(n). */
    @OrFalse
    default int skipRight(Textual s, IntPredicate criterion) {
        return skipRight(s, criterion, 0, s.length());
    }

    /** Finds the last character of the range that does not meet {@code criterion}. Cost: O(n). */
    @Procedure(value = "string-skip-right", srfi135 = "textual-skip-right")
    @OrFalse
    int skipRight(Textual s, IntPredicate criterion, int start, int end);

    /**
     * As {@link #contains(Textual, Textual, int, int, int, int)}, with all of both strings. Cost: O(n + m) on the
     * kernel, while the SRFIs allow O(nm).
     */
    @OrFalse
    default int contains(Textual s1, Textual s2) {
        return contains(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /**
     * Finds the first match of the range of {@code s2} within the range of {@code s1}. An empty pattern matches at
     * {@code start1}.
     *
     * <p>Cost: O(n + m) on the kernel, while the SRFIs allow O(nm).
     */
    @Procedure(value = "string-contains", srfi135 = "textual-contains")
    @OrFalse
    int contains(Textual s1, Textual s2, int start1, int end1, int start2, int end2);
}
