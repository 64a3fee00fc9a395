package dev.srfistrings.api.sections;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Char;
import dev.srfistrings.api.meta.Procedure;
import java.util.function.IntUnaryOperator;

/**
 * SRFI 13's case mappings, reversal and map. Each keeps the length, and has a pure form and one that works in place.
 * Case mappings are Unicode's one-to-one ones, with no context and no locale.
 */
public interface RangeMapping {
    /** As {@link #upcase(Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    default MutableText upcase(Textual s) {
        return upcase(s, 0, s.length());
    }

    /** Returns the range alone, in upper case. Cost: O(n). */
    @Procedure("string-upcase")
    MutableText upcase(Textual s, int start, int end);

    /** As {@link #upcaseInPlace(MutableText, int, int)}, with all of {@code s}. Cost: O(n), plus one edit. */
    default void upcaseInPlace(MutableText s) {
        upcaseInPlace(s, 0, s.length());
    }

    /** Overwrites the range with what {@code upcase} gives for it. Cost: O(n), plus one edit. */
    @Procedure("string-upcase!")
    void upcaseInPlace(MutableText s, int start, int end);

    /** As {@link #downcase(Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    default MutableText downcase(Textual s) {
        return downcase(s, 0, s.length());
    }

    /** Returns the range alone, in lower case. Cost: O(n). */
    @Procedure("string-downcase")
    MutableText downcase(Textual s, int start, int end);

    /** As {@link #downcaseInPlace(MutableText, int, int)}, with all of {@code s}. Cost: O(n), plus one edit. */
    default void downcaseInPlace(MutableText s) {
        downcaseInPlace(s, 0, s.length());
    }

    /** Overwrites the range with what {@code downcase} gives for it. Cost: O(n), plus one edit. */
    @Procedure("string-downcase!")
    void downcaseInPlace(MutableText s, int start, int end);

    /** As {@link #titlecase(Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    default MutableText titlecase(Textual s) {
        return titlecase(s, 0, s.length());
    }

    /**
     * Returns the range alone, with each character downcased if it follows a cased one, and titlecased otherwise.
     *
     * <p>Cost: O(n).
     */
    @Procedure("string-titlecase")
    MutableText titlecase(Textual s, int start, int end);

    /** As {@link #titlecaseInPlace(MutableText, int, int)}, with all of {@code s}. Cost: O(n), plus one edit. */
    default void titlecaseInPlace(MutableText s) {
        titlecaseInPlace(s, 0, s.length());
    }

    /** Overwrites the range with what {@code titlecase} gives for it. Cost: O(n), plus one edit. */
    @Procedure("string-titlecase!")
    void titlecaseInPlace(MutableText s, int start, int end);

    /** As {@link #reverse(Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    default MutableText reverse(Textual s) {
        return reverse(s, 0, s.length());
    }

    /** Returns the range alone, with its characters in reverse order. Cost: O(n). */
    @Procedure("string-reverse")
    MutableText reverse(Textual s, int start, int end);

    /** As {@link #reverseInPlace(MutableText, int, int)}, with all of {@code s}. Cost: O(n), plus one edit. */
    default void reverseInPlace(MutableText s) {
        reverseInPlace(s, 0, s.length());
    }

    /** Overwrites the range with what {@code reverse} gives for it. Cost: O(n), plus one edit. */
    @Procedure("string-reverse!")
    void reverseInPlace(MutableText s, int start, int end);

    /** As {@link #map(IntUnaryOperator, Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    default MutableText map(@Char IntUnaryOperator mapper, Textual s) {
        return map(mapper, s, 0, s.length());
    }

    /** Returns the range alone, with {@code mapper} applied to each character. Cost: O(n). */
    @Procedure("string-map")
    MutableText map(@Char IntUnaryOperator mapper, Textual s, int start, int end);

    /**
     * As {@link #mapInPlace(IntUnaryOperator, MutableText, int, int)}, with all of {@code s}. Cost: O(n), plus one
     * edit.
     */
    default void mapInPlace(@Char IntUnaryOperator mapper, MutableText s) {
        mapInPlace(mapper, s, 0, s.length());
    }

    /** Overwrites the range with what {@code map} gives for it. Cost: O(n), plus one edit. */
    @Procedure("string-map!")
    void mapInPlace(@Char IntUnaryOperator mapper, MutableText s, int start, int end);
}
