package dev.srfistrings.api;

import dev.srfistrings.api.internal.Literal;
import dev.srfistrings.api.meta.Cursor;
import dev.srfistrings.api.sections.CharUnfolding;
import dev.srfistrings.api.sections.CursorAffixes;
import dev.srfistrings.api.sections.CursorPredicates;
import dev.srfistrings.api.sections.CursorRearranging;
import dev.srfistrings.api.sections.CursorSearching;
import dev.srfistrings.api.sections.CursorSelection;
import dev.srfistrings.api.sections.CursorTraversal;
import dev.srfistrings.api.sections.Cursors;
import dev.srfistrings.api.sections.Tabulation;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * <a href="https://srfi.schemers.org/srfi-130/srfi-130.html">SRFI 130</a>, Cursor-based String Library. Results are
 * mutable strings. The two bounds of a range are both {@link Cursor}s or both indexes.
 *
 * <pre>{@code
 * Backend backend = Backend.named("utf8");
 * Srfi130 strings = backend.srfi130();
 * Text entry = backend.text("größe=42");
 * long equals = strings.contains(entry, backend.text("="));
 * System.out.println(equals != Srfi130.NOT_FOUND); // true
 * System.out.println(strings.subtext(entry, strings.cursorStart(entry), equals)); // größe
 * }</pre>
 */
public interface Srfi130
        extends Cursors,
                CursorPredicates,
                Tabulation<MutableText>,
                CharUnfolding,
                CursorSelection,
                CursorAffixes,
                CursorSearching,
                CursorTraversal,
                CursorRearranging {
    /** What {@code contains} and {@code containsRight} answer when there is no match. A cursor may be negative too. */
    long NOT_FOUND = -1;

    /** Returns whether {@code s2} occurs in {@code s1}. Cost: that of {@link #contains(Textual, Textual)}. */
    default boolean includes(Textual s1, Textual s2) {
        return contains(s1, s2) != NOT_FOUND;
    }

    /** As {@link #includes(Textual, Textual)}, for a Java string. */
    default boolean includes(Textual s1, String s2) {
        return includes(s1, Literal.of(s2));
    }

    /** As {@link #contains(Textual, Textual)}, for a Java string. Compare the answer with {@link #NOT_FOUND}. */
    default long contains(Textual s1, String s2) {
        return contains(s1, Literal.of(s2));
    }

    /** As {@link #split(Textual, Textual)}, at a Java string. */
    default List<MutableText> split(Textual s, String delimiter) {
        return split(s, Literal.of(delimiter));
    }

    /** As {@link #substring}, but the result is immutable, and so will do as the key of a map. Cost: the same. */
    default Text subtext(Textual s, long start, long end) {
        return substring(s, start, end).toText();
    }

    /** As {@link #index(Textual, IntPredicate, long, long)}, up to the end of {@code s}. */
    default long index(Textual s, IntPredicate criterion, long start) {
        return index(s, criterion, start, endLike(s, start));
    }

    /** As {@link #indexRight(Textual, IntPredicate, long, long)}, up to the end of {@code s}. */
    default long indexRight(Textual s, IntPredicate criterion, long start) {
        return indexRight(s, criterion, start, endLike(s, start));
    }

    /** As {@link #skip(Textual, IntPredicate, long, long)}, up to the end of {@code s}. */
    default long skip(Textual s, IntPredicate criterion, long start) {
        return skip(s, criterion, start, endLike(s, start));
    }

    /** As {@link #skipRight(Textual, IntPredicate, long, long)}, up to the end of {@code s}. */
    default long skipRight(Textual s, IntPredicate criterion, long start) {
        return skipRight(s, criterion, start, endLike(s, start));
    }

    /** As {@link #contains(Textual, Textual, long, long, long, long)}, for all of {@code s2}, up to the end of {@code s1}. Compare the answer with {@link #NOT_FOUND}. */
    default long contains(Textual s1, Textual s2, long start1) {
        return contains(s1, s2, start1, endLike(s1, start1), 0, s2.length());
    }

    /** As {@link #containsRight(Textual, Textual, long, long, long, long)}, for all of {@code s2}, up to the end of {@code s1}. Compare the answer with {@link #NOT_FOUND}. */
    default long containsRight(Textual s1, Textual s2, long start1) {
        return containsRight(s1, s2, start1, endLike(s1, start1), 0, s2.length());
    }

    /** The two bounds of a range are of one kind. */
    private long endLike(Textual s, long start) {
        return isCursor(start) ? cursorEnd(s) : s.length();
    }
}
