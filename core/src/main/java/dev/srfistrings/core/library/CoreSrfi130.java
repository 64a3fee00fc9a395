package dev.srfistrings.core.library;

import dev.srfistrings.api.CharFolder;
import dev.srfistrings.api.Grammar;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Textual;
import dev.srfistrings.core.bytes.Utf8;
import dev.srfistrings.core.flat.FixedText;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.reading.Storages;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Apart from its cursors, SRFI 130 turns each position into an index and then runs SRFI 13's code. */
final class CoreSrfi130 extends MutableResults
        implements Srfi130,
                CoreCursors,
                CoreCursorSearching,
                CoreTabulation<MutableText>,
                CoreCharUnfolding,
                CoreTaking<MutableText>,
                CoreJoining<MutableText> {
    private final CoreSrfi13 byIndex;

    CoreSrfi130(Kernel kernel, CoreSrfi13 byIndex) {
        super(kernel);
        this.byIndex = byIndex;
    }

    @Override
    public CoreSrfi13 byIndex() {
        return byIndex;
    }

    @Override
    public int ref(Textual s, long cursor) {
        if (s instanceof FixedText fixed) {
            if (Positions.isPlainCursorBefore(cursor, fixed.length())) {
                return fixed.at(Positions.offset(cursor));
            }
        } else if (s instanceof FlatText utf8) {
            if (utf8.isAscii()) {
                if (Positions.isPlainCursorBefore(cursor, utf8.length())) {
                    return utf8.bytes()[Positions.offset(cursor)];
                }
            } else if (Positions.startsChar(cursor, utf8)) {
                return Utf8.read(utf8.bytes(), Positions.offset(cursor));
            }
        } else if (Positions.isPlainCursorBefore(cursor, s.length()) && Positions.utf8Of(s) == null) {
            return Storages.of(s).at(Positions.offset(cursor));
        }
        return checkedRef(s, cursor);
    }

    private int checkedRef(Textual s, long cursor) {
        int index = Positions.checked("string-ref/cursor", s, cursor);
        check().index("string-ref/cursor", index, s.length());
        byte[] utf8 = Positions.utf8Of(s);
        return utf8 == null || cursor >= 0 ? Storages.of(s).at(index) : Utf8.read(utf8, Positions.offset(cursor));
    }

    @Override
    public List<Integer> toList(Textual s, long start, long end) {
        return byIndex.toList(s, Positions.checkedStart("string->list/cursors", s, start, end), Positions.index(end));
    }

    @Override
    public int[] toVector(Textual s, long start, long end) {
        return s.toCodePoints(Positions.checkedStart("string->vector/cursors", s, start, end), Positions.index(end));
    }

    @Override
    public MutableText substring(Textual s, long start, long end) {
        return slice(s, Positions.checkedStart("substring/cursors", s, start, end), Positions.index(end));
    }

    @Override
    public MutableText copy(Textual s, long start, long end) {
        return slice(s, Positions.checkedStart("string-copy/cursors", s, start, end), Positions.index(end));
    }

    @Override
    public MutableText pad(Textual s, int length, int fill, long start, long end) {
        return byIndex.pad(s, length, fill, Positions.checkedStart("string-pad", s, start, end), Positions.index(end));
    }

    @Override
    public MutableText padRight(Textual s, int length, int fill, long start, long end) {
        return byIndex.padRight(
                s, length, fill, Positions.checkedStart("string-pad-right", s, start, end), Positions.index(end));
    }

    @Override
    public MutableText trim(Textual s, IntPredicate criterion, long start, long end) {
        return byIndex.trim(s, criterion, Positions.checkedStart("string-trim", s, start, end), Positions.index(end));
    }

    @Override
    public MutableText trimRight(Textual s, IntPredicate criterion, long start, long end) {
        return byIndex.trimRight(
                s, criterion, Positions.checkedStart("string-trim-right", s, start, end), Positions.index(end));
    }

    @Override
    public MutableText trimBoth(Textual s, IntPredicate criterion, long start, long end) {
        return byIndex.trimBoth(
                s, criterion, Positions.checkedStart("string-trim-both", s, start, end), Positions.index(end));
    }

    @Override
    public <A extends @Nullable Object> A fold(CharFolder<A> step, A initial, Textual s, long start, long end) {
        return byIndex.fold(
                step, initial, s, Positions.checkedStart("string-fold", s, start, end), Positions.index(end));
    }

    @Override
    public <A extends @Nullable Object> A foldRight(CharFolder<A> step, A initial, Textual s, long start, long end) {
        return byIndex.foldRight(
                step, initial, s, Positions.checkedStart("string-fold-right", s, start, end), Positions.index(end));
    }

    @Override
    public int count(Textual s, IntPredicate criterion, long start, long end) {
        return byIndex.count(s, criterion, Positions.checkedStart("string-count", s, start, end), Positions.index(end));
    }

    @Override
    public MutableText filter(IntPredicate criterion, Textual s, long start, long end) {
        return byIndex.filter(
                criterion, s, Positions.checkedStart("string-filter", s, start, end), Positions.index(end));
    }

    @Override
    public MutableText remove(IntPredicate criterion, Textual s, long start, long end) {
        return byIndex.delete(
                criterion, s, Positions.checkedStart("string-remove", s, start, end), Positions.index(end));
    }

    @Override
    public void forEachCursor(LongConsumer action, Textual s, long start, long end) {
        long cursor = Positions.cursor(s, Positions.checkedStart("string-for-each-cursor", s, start, end));
        for (; Positions.index(cursor) < Positions.index(end); cursor = cursorNext(s, cursor)) {
            action.accept(cursor);
        }
    }

    @Override
    public MutableText reverse(Textual s, long start, long end) {
        return byIndex.reverse(s, Positions.checkedStart("string-reverse", s, start, end), Positions.index(end));
    }

    @Override
    public MutableText concatenateReverse(List<? extends Textual> strings, Textual s, long end) {
        return byIndex.concatenateReverse(strings, s, Positions.checked("string-concatenate-reverse", s, end));
    }

    @Override
    public MutableText replace(Textual s1, Textual s2, long start1, long end1, long start2, long end2) {
        return byIndex.replace(
                s1,
                s2,
                Positions.checkedStart("string-replace", s1, start1, end1),
                Positions.index(end1),
                Positions.checkedStart("string-replace", s2, start2, end2),
                Positions.index(end2));
    }

    @Override
    public MutableText replicate(Textual s, int from, int to, long start, long end) {
        return byIndex.replicate(
                "string-replicate",
                s,
                from,
                to,
                Positions.checkedStart("string-replicate", s, start, end),
                Positions.index(end));
    }

    @Override
    public List<MutableText> split(Textual s, Textual delimiter, Grammar grammar, int limit, long start, long end) {
        return Splitting.split(
                this,
                this::mutable,
                s,
                delimiter,
                grammar,
                limit,
                Positions.checkedStart("string-split", s, start, end),
                Positions.index(end));
    }
}
