package dev.srfistrings.api;

import dev.srfistrings.api.meta.Char;
import dev.srfistrings.api.meta.Procedure;
import dev.srfistrings.api.sections.Affixes;
import dev.srfistrings.api.sections.CaselessComparison;
import dev.srfistrings.api.sections.CaselessSearching;
import dev.srfistrings.api.sections.CaselessShorthands;
import dev.srfistrings.api.sections.CharUnfolding;
import dev.srfistrings.api.sections.Concatenation;
import dev.srfistrings.api.sections.Constructors;
import dev.srfistrings.api.sections.Mutation;
import dev.srfistrings.api.sections.Predicates;
import dev.srfistrings.api.sections.RangeComparison;
import dev.srfistrings.api.sections.RangeMapping;
import dev.srfistrings.api.sections.Searching;
import dev.srfistrings.api.sections.Selection;
import dev.srfistrings.api.sections.Sharing;
import dev.srfistrings.api.sections.Shorthands;
import dev.srfistrings.api.sections.Traversal;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * <a href="https://srfi.schemers.org/srfi-13/srfi-13.html">SRFI 13</a>, String Libraries. Results are mutable strings.
 *
 * <pre>{@code
 * Backend backend = Backend.named("utf8");
 * System.out.println(backend.srfi13().tokenize(backend.text(" two  words"))); // [two, words]
 * }</pre>
 */
public interface Srfi13
        extends Predicates,
                Constructors<MutableText>,
                CharUnfolding,
                Selection<MutableText>,
                Mutation,
                Sharing,
                RangeComparison,
                CaselessComparison,
                Affixes,
                Searching,
                CaselessSearching,
                RangeMapping,
                Concatenation<MutableText>,
                Traversal<MutableText>,
                Shorthands<MutableText>,
                CaselessShorthands {
    /** Returns SRFI 14's whitespace, which lacks U+0085. Cost: O(1). */
    @Override
    default CharSet whitespace() {
        return CharSet.SRFI_14_WHITESPACE;
    }

    /** Returns the characters of the list. Cost: O(r). */
    @Procedure("list->string")
    MutableText fromList(@Char List<Integer> chars);

    /** As {@link #forEach(IntConsumer, Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    default void forEach(@Char IntConsumer action, Textual s) {
        forEach(action, s, 0, s.length());
    }

    /** Gives each character of the range to {@code action}, in order. Cost: O(n). */
    @Procedure("string-for-each")
    void forEach(@Char IntConsumer action, Textual s, int start, int end);

    /** Returns {@code s} rotated left by {@code from} characters. Cost: O(n). */
    MutableText xsubstring(Textual s, int from);

    /** As {@link #xsubstring(Textual, int, int, int, int)}, with all of {@code s}. Cost: O(r). */
    default MutableText xsubstring(Textual s, int from, int to) {
        return xsubstring(s, from, to, 0, s.length());
    }

    /**
     * Returns the characters from {@code from} up to {@code to} of the range repeated without end in both directions,
     * where position 0 is {@code start}.
     *
     * <p>Cost: O(r).
     *
     * @throws IllegalArgumentException if {@code from > to}, or if the range is empty and {@code from < to}
     */
    @Procedure("xsubstring")
    MutableText xsubstring(Textual s, int from, int to, int start, int end);

    /**
     * Overwrites {@code target}, from {@code at} on, with {@code s} rotated left by {@code from} characters.
     *
     * <p>Cost: O(n), plus one edit.
     */
    void xcopyInto(MutableText target, int at, Textual s, int from);

    /**
     * As {@link #xcopyInto(MutableText, int, Textual, int, int, int, int)}, with all of {@code s}. Cost: O({@code to -
     * from}), plus one edit.
     */
    default void xcopyInto(MutableText target, int at, Textual s, int from, int to) {
        xcopyInto(target, at, s, from, to, 0, s.length());
    }

    /**
     * Overwrites {@code target}, from {@code at} on, with what {@code xsubstring} gives. {@code target} may not be
     * {@code s}.
     *
     * <p>Cost: O({@code to - from}), plus one edit.
     */
    @Procedure("string-xcopy!")
    void xcopyInto(MutableText target, int at, Textual s, int from, int to, int start, int end);

    /** Returns the runs of SRFI 14's {@code char-set:graphic} in {@code s}. Cost: O(n). */
    List<MutableText> tokenize(Textual s);

    /** As {@link #tokenize(Textual, CharSet, int, int)}, with all of {@code s}. Cost: O(n). */
    default List<MutableText> tokenize(Textual s, CharSet tokenChars) {
        return tokenize(s, tokenChars, 0, s.length());
    }

    /** Returns the longest non-empty runs of {@code tokenChars} in the range. Cost: O(n). */
    @Procedure("string-tokenize")
    List<MutableText> tokenize(Textual s, CharSet tokenChars, int start, int end);

    /** As {@link #delete(IntPredicate, Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    default MutableText delete(IntPredicate criterion, Textual s) {
        return delete(criterion, s, 0, s.length());
    }

    /** Returns the characters of the range that do not meet {@code criterion}. Cost: O(n). */
    @Procedure("string-delete")
    MutableText delete(IntPredicate criterion, Textual s, int start, int end);

    /**
     * Returns the low-level procedures. Cost: O(1).
     *
     * @throws UnsupportedOperationException if the backend leaves out this optional part
     */
    default Srfi13Internals internals() {
        throw new UnsupportedOperationException("the backend does not supply the low-level procedures of SRFI 13");
    }
}
