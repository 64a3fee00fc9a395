package dev.srfistrings.api.sections;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Char;
import dev.srfistrings.api.meta.Procedure;
import java.util.List;

/** The constructors and conversions of SRFI 13, 135 and 140. */
public interface Constructors<R extends Textual> extends Tabulation<R> {
    /** Returns these characters. Cost: O(r). */
    @Procedure(value = "string", srfi135 = "text")
    R of(@Char int... chars);

    /** As {@link #toList(Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    @Char
    default List<Integer> toList(Textual s) {
        return toList(s, 0, s.length());
    }

    /** Returns the characters of the range in a new, modifiable list. Cost: O(n). */
    @Procedure(value = "string->list", srfi135 = "textual->list")
    @Char
    List<Integer> toList(Textual s, int start, int end);
}
