package dev.srfistrings.api.sections;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Procedure;

/**
 * The comparisons of SRFI 135 and 140. The kernel orders by code point. The {@code Ci} forms compare after full case
 * folding, so "ß" equals "ss".
 */
public interface TextComparison {
    /** Returns whether each string is equal to the next. Cost: O(total length). */
    @Procedure(value = "string=?", srfi135 = "textual=?")
    boolean isEqual(Textual s1, Textual s2, Textual... more);

    /** Returns whether each string is less than the next. Cost: O(total length). */
    @Procedure(value = "string<?", srfi135 = "textual<?")
    boolean isLess(Textual s1, Textual s2, Textual... more);

    /** Returns whether each string is greater than the next. Cost: O(total length). */
    @Procedure(value = "string>?", srfi135 = "textual>?")
    boolean isGreater(Textual s1, Textual s2, Textual... more);

    /** Returns whether each string is at most the next. Cost: O(total length). */
    @Procedure(value = "string<=?", srfi135 = "textual<=?")
    boolean isLessOrEqual(Textual s1, Textual s2, Textual... more);

    /** Returns whether each string is at least the next. Cost: O(total length). */
    @Procedure(value = "string>=?", srfi135 = "textual>=?")
    boolean isGreaterOrEqual(Textual s1, Textual s2, Textual... more);

    /** Returns whether each string is equal to the next, ignoring case. Cost: O(total length). */
    @Procedure(value = "string-ci=?", srfi135 = "textual-ci=?")
    boolean isEqualCi(Textual s1, Textual s2, Textual... more);

    /** Returns whether each string is less than the next, ignoring case. Cost: O(total length). */
    @Procedure(value = "string-ci<?", srfi135 = "textual-ci<?")
    boolean isLessCi(Textual s1, Textual s2, Textual... more);

    /** Returns whether each string is greater than the next, ignoring case. Cost: O(total length). */
    @Procedure(value = "string-ci>?", srfi135 = "textual-ci>?")
    boolean isGreaterCi(Textual s1, Textual s2, Textual... more);

    /** Returns whether each string is at most the next, ignoring case. Cost: O(total length). */
    @Procedure(value = "string-ci<=?", srfi135 = "textual-ci<=?")
    boolean isLessOrEqualCi(Textual s1, Textual s2, Textual... more);

    /** Returns whether each string is at least the next, ignoring case. Cost: O(total length). */
    @Procedure(value = "string-ci>=?", srfi135 = "textual-ci>=?")
    boolean isGreaterOrEqualCi(Textual s1, Textual s2, Textual... more);
}
