package dev.srfistrings.api.sections;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.internal.Literal;
import dev.srfistrings.api.meta.Procedure;
import java.util.List;

/**
 * SRFI 13's procedures that may share storage with an argument, or return it. On the kernel their results are as fresh
 * as any other.
 */
public interface Sharing {
    /**
     * As {@link #substringShared(Textual, int, int)}, with the length of {@code s} as {@code end}. Cost: O(r), or less
     * on a backend that shares storage.
     */
    default MutableText substringShared(Textual s, int start) {
        return substringShared(s, start, s.length());
    }

    /** Returns the range. Cost: O(r), or less on a backend that shares storage. */
    @Procedure("substring/shared")
    MutableText substringShared(Textual s, int start, int end);

    /** Returns the strings one after another. Cost: O(r), or less on a backend that shares storage. */
    @Procedure("string-append/shared")
    MutableText appendShared(Textual... strings);

    /** Returns the strings one after another. Cost: O(r), plus O(1) for each string. */
    @Procedure("string-concatenate/shared")
    MutableText concatenateShared(List<? extends Textual> strings);

    /**
     * As {@link #concatenateReverseShared(List, Textual, int)}, with an empty {@code s}. Cost: O(r),
     * plus O(1) for each string.
     */
    default MutableText concatenateReverseShared(List<? extends Textual> strings) {
        return concatenateReverseShared(strings, Literal.EMPTY, 0);
    }

    /**
     * As {@link #concatenateReverseShared(List, Textual, int)}, with all of {@code s}. Cost: O(r), plus O(1) for each string.
     */
    default MutableText concatenateReverseShared(List<? extends Textual> strings, Textual s) {
        return concatenateReverseShared(strings, s, s.length());
    }

    /**
     * Returns the strings joined last to first, followed by {@code s} up to {@code end}.
     *
     * <p>Cost: O(r), plus O(1) for each string.
     */
    @Procedure("string-concatenate-reverse/shared")
    MutableText concatenateReverseShared(List<? extends Textual> strings, Textual s, int end);
}
