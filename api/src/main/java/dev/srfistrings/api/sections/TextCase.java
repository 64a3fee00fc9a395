package dev.srfistrings.api.sections;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Procedure;

/** Unicode's full case conversions, as SRFI 135 and 140 have them. The length may change, and no locale applies. */
public interface TextCase<R extends Textual> {
    /** Returns {@code s} in upper case. Cost: O(n). */
    @Procedure(value = "string-upcase", srfi135 = "textual-upcase")
    R upcase(Textual s);

    /** Returns {@code s} in lower case, with final sigma at the end of a word. Cost: O(n). */
    @Procedure(value = "string-downcase", srfi135 = "textual-downcase")
    R downcase(Textual s);

    /** Returns {@code s} folded for comparison without case. Cost: O(n). */
    @Procedure(value = "string-foldcase", srfi135 = "textual-foldcase")
    R foldcase(Textual s);

    /**
     * Returns {@code s} with each word, by Unicode's word rules, in title case. The kernel has no dictionary for Thai and the
     * like, and takes four such letters in a row to end a word.
     *
     * <p>Cost: O(n).
     */
    @Procedure(value = "string-titlecase", srfi135 = "textual-titlecase")
    R titlecase(Textual s);
}
