package dev.srfistrings.api.sections;

import dev.srfistrings.api.Grammar;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.internal.Literal;
import dev.srfistrings.api.meta.Cursor;
import dev.srfistrings.api.meta.OrFalse;
import dev.srfistrings.api.meta.Procedure;
import java.util.List;

/** SRFI 130's procedures that reverse, join, repeat and split. */
public interface CursorRearranging extends Joining<MutableText> {
    /** As {@link #reverse(Textual, long, long)}, with all of {@code s}. Cost: O(n). */
    default MutableText reverse(Textual s) {
        return reverse(s, 0, s.length());
    }

    /** Returns the range alone, with its characters in reverse order. Cost: O(n). */
    @Procedure("string-reverse")
    MutableText reverse(Textual s, @Cursor long start, @Cursor long end);

    /**
     * As {@link #concatenateReverse(List, Textual, long)}, with an empty {@code s}. Cost: O(r),
     * plus O(1) for each string.
     */
    default MutableText concatenateReverse(List<? extends Textual> strings) {
        return concatenateReverse(strings, Literal.EMPTY, 0);
    }

    /**
     * As {@link #concatenateReverse(List, Textual, long)}, with all of {@code s}. Cost: O(r), plus O(1) for each
     * string.
     */
    default MutableText concatenateReverse(List<? extends Textual> strings, Textual s) {
        return concatenateReverse(strings, s, s.length());
    }

    /**
     * Returns the strings joined last to first, followed by {@code s} up to {@code end}.
     *
     * <p>Cost: O(r), plus O(1) for each string.
     */
    @Procedure("string-concatenate-reverse")
    MutableText concatenateReverse(List<? extends Textual> strings, Textual s, @Cursor long end);

    /**
     * As {@link #replace(Textual, Textual, long, long, long, long)}, with all of {@code s2}. Cost: O(r), or less on a
     * backend that shares storage.
     */
    default MutableText replace(Textual s1, Textual s2, @Cursor long start1, @Cursor long end1) {
        return replace(s1, s2, start1, end1, 0, s2.length());
    }

    /**
     * Returns {@code s1} with the range of {@code s2} in place of its own range. Neither argument changes.
     *
     * <p>Cost: O(r), or less on a backend that shares storage.
     */
    @Procedure("string-replace")
    MutableText replace(
            Textual s1, Textual s2, @Cursor long start1, @Cursor long end1, @Cursor long start2, @Cursor long end2);

    /** As {@link #replicate(Textual, int, int, long, long)}, with all of {@code s}. Cost: O(r). */
    default MutableText replicate(Textual s, int from, int to) {
        return replicate(s, from, to, 0, s.length());
    }

    /**
     * Returns the characters from {@code from} up to {@code to} of the range repeated without end in both directions,
     * where position 0 is {@code start}.
     *
     * <p>Cost: O(r).
     *
     * @throws IllegalArgumentException if {@code from > to}, or if the range is empty and {@code from < to}
     */
    @Procedure("string-replicate")
    MutableText replicate(Textual s, int from, int to, @Cursor long start, @Cursor long end);

    /**
     * As {@link #split(Textual, Textual, Grammar, int, long, long)}, with the infix grammar, no limit and all of
     * {@code s}. Cost: O(n + m).
     */
    default List<MutableText> split(Textual s, Textual delimiter) {
        return split(s, delimiter, Grammar.INFIX, -1, 0, s.length());
    }

    /**
     * As {@link #split(Textual, Textual, Grammar, int, long, long)}, with no limit and all of {@code s}. Cost: O(n +
     * m).
     */
    default List<MutableText> split(Textual s, Textual delimiter, Grammar grammar) {
        return split(s, delimiter, grammar, -1, 0, s.length());
    }

    /** As {@link #split(Textual, Textual, Grammar, int, long, long)}, with all of {@code s}. Cost: O(n + m). */
    default List<MutableText> split(Textual s, Textual delimiter, Grammar grammar, @OrFalse int limit) {
        return split(s, delimiter, grammar, limit, 0, s.length());
    }

    /**
     * Returns the fields between the leftmost non-overlapping matches of {@code delimiter}, empty ones too, after at
     * most {@code limit} splits; -1 sets no limit. An empty delimiter splits into characters, and an empty range has no
     * fields. The prefix and suffix grammars drop one empty field at that end.
     *
     * <p>Cost: O(n + m).
     *
     * @throws IllegalArgumentException for an empty range under the strict infix grammar
     */
    @Procedure("string-split")
    List<MutableText> split(
            Textual s, Textual delimiter, Grammar grammar, @OrFalse int limit, @Cursor long start, @Cursor long end);
}
