package dev.srfistrings.api.sections;

import dev.srfistrings.api.Grammar;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.OrFalse;
import dev.srfistrings.api.meta.Procedure;
import java.util.List;

/** The searches that SRFI 135 and 140 add to those of SRFI 13, and splitting. */
public interface TextSearching extends Searching {
    /**
     * As {@link #containsRight(Textual, Textual, int, int, int, int)}, with all of both strings. Cost: O(n + m) on the
     * kernel, while the SRFIs allow O(nm).
     */
    @OrFalse
    default int containsRight(Textual s1, Textual s2) {
        return containsRight(s1, s2, 0, s1.length(), 0, s2.length());
    }

    /**
     * Finds the last match of the range of {@code s2} within the range of {@code s1}. An empty pattern matches at
     * {@code end1}.
     *
     * <p>Cost: O(n + m) on the kernel, while the SRFIs allow O(nm).
     */
    @Procedure(value = "string-contains-right", srfi135 = "textual-contains-right")
    @OrFalse
    int containsRight(Textual s1, Textual s2, int start1, int end1, int start2, int end2);

    /**
     * As {@link #split(Textual, Textual, Grammar, int, int, int)}, with the infix grammar, no limit and all of
     * {@code s}. Cost: O(n + m).
     */
    default List<Text> split(Textual s, Textual delimiter) {
        return split(s, delimiter, Grammar.INFIX, -1, 0, s.length());
    }

    /**
     * As {@link #split(Textual, Textual, Grammar, int, int, int)}, with no limit and all of {@code s}. Cost: O(n + m).
     */
    default List<Text> split(Textual s, Textual delimiter, Grammar grammar) {
        return split(s, delimiter, grammar, -1, 0, s.length());
    }

    /** As {@link #split(Textual, Textual, Grammar, int, int, int)}, with all of {@code s}. Cost: O(n + m). */
    default List<Text> split(Textual s, Textual delimiter, Grammar grammar, @OrFalse int limit) {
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
    @Procedure(value = "string-split", srfi135 = "textual-split")
    List<Text> split(Textual s, Textual delimiter, Grammar grammar, @OrFalse int limit, int start, int end);
}
