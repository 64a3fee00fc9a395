package dev.srfistrings.core.library;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.CursorAffixes;
import dev.srfistrings.api.sections.CursorPredicates;
import dev.srfistrings.api.sections.CursorSearching;
import dev.srfistrings.core.reading.Storages;
import dev.srfistrings.core.search.Criteria;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** SRFI 130's tests and searches: those of SRFI 13, with positions going in and cursors coming out. */
interface CoreCursorSearching extends CursorPredicates, CursorAffixes, CursorSearching {
    CoreSrfi13 byIndex();

    @Override
    default boolean isNull(Textual s) {
        return s.isEmpty();
    }

    @Override
    default @Nullable Object everyValue(IntFunction<?> test, Textual s, long start, long end) {
        return byIndex()
                .everyValue(test, s, Positions.checkedStart("string-every", s, start, end), Positions.index(end));
    }

    @Override
    default @Nullable Object anyValue(IntFunction<?> test, Textual s, long start, long end) {
        return byIndex().anyValue(test, s, Positions.checkedStart("string-any", s, start, end), Positions.index(end));
    }

    @Override
    default boolean every(IntPredicate test, Textual s, long start, long end) {
        return byIndex().every(test, s, Positions.checkedStart("string-every", s, start, end), Positions.index(end));
    }

    @Override
    default boolean any(IntPredicate test, Textual s, long start, long end) {
        return byIndex().any(test, s, Positions.checkedStart("string-any", s, start, end), Positions.index(end));
    }

    @Override
    default int prefixLength(Textual s1, Textual s2, long start1, long end1, long start2, long end2) {
        return byIndex()
                .prefixLength(
                        s1,
                        s2,
                        Positions.checkedStart("string-prefix-length", s1, start1, end1),
                        Positions.index(end1),
                        Positions.checkedStart("string-prefix-length", s2, start2, end2),
                        Positions.index(end2));
    }

    @Override
    default int suffixLength(Textual s1, Textual s2, long start1, long end1, long start2, long end2) {
        return byIndex()
                .suffixLength(
                        s1,
                        s2,
                        Positions.checkedStart("string-suffix-length", s1, start1, end1),
                        Positions.index(end1),
                        Positions.checkedStart("string-suffix-length", s2, start2, end2),
                        Positions.index(end2));
    }

    @Override
    default boolean isPrefix(Textual s1, Textual s2) {
        return byIndex().isPrefix(s1, s2);
    }

    @Override
    default boolean isPrefix(Textual s1, Textual s2, long start1, long end1, long start2, long end2) {
        return byIndex()
                .isPrefix(
                        s1,
                        s2,
                        Positions.checkedStart("string-prefix?", s1, start1, end1),
                        Positions.index(end1),
                        Positions.checkedStart("string-prefix?", s2, start2, end2),
                        Positions.index(end2));
    }

    @Override
    default boolean isSuffix(Textual s1, Textual s2) {
        return byIndex().isSuffix(s1, s2);
    }

    @Override
    default boolean isSuffix(Textual s1, Textual s2, long start1, long end1, long start2, long end2) {
        return byIndex()
                .isSuffix(
                        s1,
                        s2,
                        Positions.checkedStart("string-suffix?", s1, start1, end1),
                        Positions.index(end1),
                        Positions.checkedStart("string-suffix?", s2, start2, end2),
                        Positions.index(end2));
    }

    @Override
    default long index(Textual s, IntPredicate criterion) {
        int end = s.length();
        int found = byIndex().index(s, criterion);
        return checkedCursor("string-index", s, found < 0 ? end : found);
    }

    @Override
    default long index(Textual s, IntPredicate criterion, long start, long end) {
        return atFirst("string-index", s, criterion, true, start, end);
    }

    @Override
    default long indexRight(Textual s, IntPredicate criterion, long start, long end) {
        return afterLast("string-index-right", s, criterion, true, start, end);
    }

    @Override
    default long skip(Textual s, IntPredicate criterion, long start, long end) {
        return atFirst("string-skip", s, criterion, false, start, end);
    }

    @Override
    default long skipRight(Textual s, IntPredicate criterion, long start, long end) {
        return afterLast("string-skip-right", s, criterion, false, start, end);
    }

    private static long atFirst(
            String procedure, Textual s, IntPredicate criterion, boolean wanted, long start, long end) {
        int found = Criteria.first(
                s, Positions.checkedStart(procedure, s, start, end), Positions.index(end), criterion, wanted);
        return checkedCursor(procedure, s, found < 0 ? Positions.index(end) : found);
    }

    private static long afterLast(
            String procedure, Textual s, IntPredicate criterion, boolean wanted, long start, long end) {
        int found = Criteria.last(
                s, Positions.checkedStart(procedure, s, start, end), Positions.index(end), criterion, wanted);
        return checkedCursor(procedure, s, found < 0 ? Positions.index(start) : found + 1);
    }

    /** A criterion may have shortened the string. */
    private static long checkedCursor(String procedure, Textual s, int index) {
        return Positions.cursor(s, Positions.checked(procedure, s, index));
    }

    @Override
    default long contains(Textual s1, Textual s2) {
        return cursorOrFalse(s1, byIndex().contains(s1, s2));
    }

    @Override
    default long contains(Textual s1, Textual s2, long start1, long end1, long start2, long end2) {
        int found = byIndex()
                .contains(
                        s1,
                        s2,
                        Positions.checkedStart("string-contains", s1, start1, end1),
                        Positions.index(end1),
                        Positions.checkedStart("string-contains", s2, start2, end2),
                        Positions.index(end2));
        return cursorOrFalse(s1, found);
    }

    @Override
    default long containsRight(Textual s1, Textual s2, long start1, long end1, long start2, long end2) {
        int found = byIndex()
                .backend()
                .lastIndexOf(
                        Storages.of(s1),
                        Positions.checkedStart("string-contains-right", s1, start1, end1),
                        Positions.index(end1),
                        Storages.of(s2),
                        Positions.checkedStart("string-contains-right", s2, start2, end2),
                        Positions.index(end2));
        return cursorOrFalse(s1, found);
    }

    private static long cursorOrFalse(Textual s, int found) {
        return found < 0 ? -1 : Positions.cursor(s, found);
    }
}
