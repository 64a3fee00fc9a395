package dev.srfistrings.api.sections;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Char;
import dev.srfistrings.api.meta.Procedure;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The constructors that all four SRFIs share. */
public interface Tabulation<R extends Textual> {
    /** Returns the characters that {@code charAtIndex} gives for each index below {@code length}. Cost: O(r). */
    @Procedure(value = "string-tabulate", srfi135 = "text-tabulate")
    R tabulate(IntUnaryOperator charAtIndex, int length);

    /** Returns the characters of the list, last first. Cost: O(r). */
    @Procedure(value = "reverse-list->string", srfi135 = "reverse-list->text")
    R fromReversedList(@Char List<Integer> chars);
}
