package dev.srfistrings.api.sections;

import dev.srfistrings.api.Grammar;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.internal.Literal;
import dev.srfistrings.api.meta.Procedure;
import java.util.List;

/** Joining lists of strings, which all four SRFIs share. */
public interface Joining<R extends Textual> {
    /** Returns the strings one after another. Cost: O(r), plus O(1) for each string. */
    @Procedure(value = "string-concatenate", srfi135 = "textual-concatenate")
    R concatenate(List<? extends Textual> strings);

    /**
     * As {@link #join(List, Textual, Grammar)}, with one space as {@code delimiter} and the infix grammar. Cost: O(r),
     * plus O(1) for each string.
     */
    default R join(List<? extends Textual> strings) {
        return join(strings, Literal.SPACE, Grammar.INFIX);
    }

    /** As {@link #join(List, Textual, Grammar)}, with the infix grammar. Cost: O(r), plus O(1) for each string. */
    default R join(List<? extends Textual> strings, Textual delimiter) {
        return join(strings, delimiter, Grammar.INFIX);
    }

    /**
     * Returns the strings with {@code delimiter} where {@code grammar} puts it.
     *
     * <p>Cost: O(r), plus O(1) for each string.
     *
     * @throws IllegalArgumentException for an empty list under the strict infix grammar
     */
    @Procedure(value = "string-join", srfi135 = "textual-join")
    R join(List<? extends Textual> strings, Textual delimiter, Grammar grammar);
}
