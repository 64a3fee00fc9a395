package dev.srfistrings.api.sections;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.internal.Literal;
import dev.srfistrings.api.meta.Procedure;
import java.util.List;

/** Concatenation and replacement in SRFI 13, 135 and 140. */
public interface Concatenation<R extends Textual> extends Joining<R> {
    /** Returns {@code first} followed by {@code second}. Cost: O(r), or less on a backend that shares storage. */
    default R append(Textual first, Textual second) {
        return append(new Textual[] {first, second});
    }

    /** Returns the strings one after another. Cost: O(r), or less on a backend that shares storage. */
    @Procedure(value = "string-append", srfi135 = "textual-append")
    R append(Textual... strings);

    /**
     * As {@link #concatenateReverse(List, Textual, int)}, with an empty {@code s}. Cost: O(r),
     * plus O(1) for each string.
     */
    default R concatenateReverse(List<? extends Textual> strings) {
        return concatenateReverse(strings, Literal.EMPTY, 0);
    }

    /**
     * As {@link #concatenateReverse(List, Textual, int)}, with all of {@code s}. Cost: O(r), plus O(1) for each string.
     */
    default R concatenateReverse(List<? extends Textual> strings, Textual s) {
        return concatenateReverse(strings, s, s.length());
    }

    /**
     * Returns the strings joined last to first, followed by {@code s} up to {@code end}.
     *
     * <p>Cost: O(r), plus O(1) for each string.
     */
    @Procedure(value = "string-concatenate-reverse", srfi135 = "textual-concatenate-reverse")
    R concatenateReverse(List<? extends Textual> strings, Textual s, int end);

    /**
     * As {@link #replace(Textual, Textual, int, int, int, int)}, with all of {@code s2}. Cost: O(r), or less on a
     * backend that shares storage.
     */
    default R replace(Textual s1, Textual s2, int start1, int end1) {
        return replace(s1, s2, start1, end1, 0, s2.length());
    }

    /**
     * Returns {@code s1} with the range of {@code s2} in place of its own range. Neither argument changes.
     *
     * <p>Cost: O(r), or less on a backend that shares storage.
     */
    @Procedure(value = "string-replace", srfi135 = "textual-replace")
    R replace(Textual s1, Textual s2, int start1, int end1, int start2, int end2);
}
