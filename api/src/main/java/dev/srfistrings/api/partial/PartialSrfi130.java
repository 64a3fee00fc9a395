package dev.srfistrings.api.partial;

import dev.srfistrings.api.CharFolder;
import dev.srfistrings.api.Grammar;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Inheriting;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Your own procedures of SRFI 130, as {@link dev.srfistrings.api.partial} describes. */
public abstract class PartialSrfi130 implements Srfi130, Inheriting {
    private final Srfi130 rest;

    /** Lacks every procedure that is not overridden. */
    protected PartialSrfi130() {
        this(Rest.lacking(Srfi130.class));
    }

    /** Takes from {@code rest} every procedure that is not overridden. */
    protected PartialSrfi130(Srfi130 rest) {
        this.rest = rest;
    }

    @Override
    public final boolean inherits(Method procedure) {
        return Rest.inherits(this, rest, procedure);
    }

    @Override
    public <S extends @Nullable Object> MutableText unfold(
            Predicate<S> stop,
            ToIntFunction<S> mapper,
            UnaryOperator<S> successor,
            S seed,
            Textual base,
            Function<S, ? extends Textual> makeFinal) {
        return rest.unfold(stop, mapper, successor, seed, base, makeFinal);
    }

    @Override
    public <S extends @Nullable Object> MutableText unfoldRight(
            Predicate<S> stop,
            ToIntFunction<S> mapper,
            UnaryOperator<S> successor,
            S seed,
            Textual base,
            Function<S, ? extends Textual> makeFinal) {
        return rest.unfoldRight(stop, mapper, successor, seed, base, makeFinal);
    }

    @Override
    public boolean isPrefix(Textual s1, Textual s2, long start1, long end1, long start2, long end2) {
        return rest.isPrefix(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public boolean isSuffix(Textual s1, Textual s2, long start1, long end1, long start2, long end2) {
        return rest.isSuffix(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public int prefixLength(Textual s1, Textual s2, long start1, long end1, long start2, long end2) {
        return rest.prefixLength(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public int suffixLength(Textual s1, Textual s2, long start1, long end1, long start2, long end2) {
        return rest.suffixLength(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public @Nullable Object anyValue(IntFunction<?> test, Textual s, long start, long end) {
        return rest.anyValue(test, s, start, end);
    }

    @Override
    public @Nullable Object everyValue(IntFunction<?> test, Textual s, long start, long end) {
        return rest.everyValue(test, s, start, end);
    }

    @Override
    public boolean isNull(Textual s) {
        return rest.isNull(s);
    }

    @Override
    public MutableText concatenateReverse(List<? extends Textual> strings, Textual s, long end) {
        return rest.concatenateReverse(strings, s, end);
    }

    @Override
    public MutableText replace(Textual s1, Textual s2, long start1, long end1, long start2, long end2) {
        return rest.replace(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public MutableText replicate(Textual s, int from, int to, long start, long end) {
        return rest.replicate(s, from, to, start, end);
    }

    @Override
    public MutableText reverse(Textual s, long start, long end) {
        return rest.reverse(s, start, end);
    }

    @Override
    public List<MutableText> split(Textual s, Textual delimiter, Grammar grammar, int limit, long start, long end) {
        return rest.split(s, delimiter, grammar, limit, start, end);
    }

    @Override
    public long contains(Textual s1, Textual s2, long start1, long end1, long start2, long end2) {
        return rest.contains(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public long containsRight(Textual s1, Textual s2, long start1, long end1, long start2, long end2) {
        return rest.containsRight(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public long index(Textual s, IntPredicate criterion, long start, long end) {
        return rest.index(s, criterion, start, end);
    }

    @Override
    public long indexRight(Textual s, IntPredicate criterion, long start, long end) {
        return rest.indexRight(s, criterion, start, end);
    }

    @Override
    public long skip(Textual s, IntPredicate criterion, long start, long end) {
        return rest.skip(s, criterion, start, end);
    }

    @Override
    public long skipRight(Textual s, IntPredicate criterion, long start, long end) {
        return rest.skipRight(s, criterion, start, end);
    }

    @Override
    public MutableText copy(Textual s, long start, long end) {
        return rest.copy(s, start, end);
    }

    @Override
    public MutableText pad(Textual s, int length, int fill, long start, long end) {
        return rest.pad(s, length, fill, start, end);
    }

    @Override
    public MutableText padRight(Textual s, int length, int fill, long start, long end) {
        return rest.padRight(s, length, fill, start, end);
    }

    @Override
    public int ref(Textual s, long cursor) {
        return rest.ref(s, cursor);
    }

    @Override
    public MutableText substring(Textual s, long start, long end) {
        return rest.substring(s, start, end);
    }

    @Override
    public List<Integer> toList(Textual s, long start, long end) {
        return rest.toList(s, start, end);
    }

    @Override
    public int[] toVector(Textual s, long start, long end) {
        return rest.toVector(s, start, end);
    }

    @Override
    public MutableText trim(Textual s, IntPredicate criterion, long start, long end) {
        return rest.trim(s, criterion, start, end);
    }

    @Override
    public MutableText trimBoth(Textual s, IntPredicate criterion, long start, long end) {
        return rest.trimBoth(s, criterion, start, end);
    }

    @Override
    public MutableText trimRight(Textual s, IntPredicate criterion, long start, long end) {
        return rest.trimRight(s, criterion, start, end);
    }

    @Override
    public int count(Textual s, IntPredicate criterion, long start, long end) {
        return rest.count(s, criterion, start, end);
    }

    @Override
    public MutableText filter(IntPredicate criterion, Textual s, long start, long end) {
        return rest.filter(criterion, s, start, end);
    }

    @Override
    public <A extends @Nullable Object> A fold(CharFolder<A> step, A initial, Textual s, long start, long end) {
        return rest.fold(step, initial, s, start, end);
    }

    @Override
    public <A extends @Nullable Object> A foldRight(CharFolder<A> step, A initial, Textual s, long start, long end) {
        return rest.foldRight(step, initial, s, start, end);
    }

    @Override
    public void forEachCursor(LongConsumer action, Textual s, long start, long end) {
        rest.forEachCursor(action, s, start, end);
    }

    @Override
    public MutableText remove(IntPredicate criterion, Textual s, long start, long end) {
        return rest.remove(criterion, s, start, end);
    }

    @Override
    public long cursorBack(Textual s, long cursor, int count) {
        return rest.cursorBack(s, cursor, count);
    }

    @Override
    public int cursorDiff(Textual s, long start, long end) {
        return rest.cursorDiff(s, start, end);
    }

    @Override
    public long cursorEnd(Textual s) {
        return rest.cursorEnd(s);
    }

    @Override
    public long cursorForward(Textual s, long cursor, int count) {
        return rest.cursorForward(s, cursor, count);
    }

    @Override
    public long cursorNext(Textual s, long cursor) {
        return rest.cursorNext(s, cursor);
    }

    @Override
    public long cursorPrev(Textual s, long cursor) {
        return rest.cursorPrev(s, cursor);
    }

    @Override
    public long cursorStart(Textual s) {
        return rest.cursorStart(s);
    }

    @Override
    public int cursorToIndex(Textual s, long cursor) {
        return rest.cursorToIndex(s, cursor);
    }

    @Override
    public long indexToCursor(Textual s, long index) {
        return rest.indexToCursor(s, index);
    }

    @Override
    public boolean isCursor(@Nullable Object value) {
        return rest.isCursor(value);
    }

    @Override
    public boolean isCursorEqual(long first, long second) {
        return rest.isCursorEqual(first, second);
    }

    @Override
    public boolean isCursorGreater(long first, long second) {
        return rest.isCursorGreater(first, second);
    }

    @Override
    public boolean isCursorGreaterOrEqual(long first, long second) {
        return rest.isCursorGreaterOrEqual(first, second);
    }

    @Override
    public boolean isCursorLess(long first, long second) {
        return rest.isCursorLess(first, second);
    }

    @Override
    public boolean isCursorLessOrEqual(long first, long second) {
        return rest.isCursorLessOrEqual(first, second);
    }

    @Override
    public MutableText concatenate(List<? extends Textual> strings) {
        return rest.concatenate(strings);
    }

    @Override
    public MutableText join(List<? extends Textual> strings, Textual delimiter, Grammar grammar) {
        return rest.join(strings, delimiter, grammar);
    }

    @Override
    public MutableText fromReversedList(List<Integer> chars) {
        return rest.fromReversedList(chars);
    }

    @Override
    public MutableText tabulate(IntUnaryOperator charAtIndex, int length) {
        return rest.tabulate(charAtIndex, length);
    }

    @Override
    public MutableText drop(Textual s, int count) {
        return rest.drop(s, count);
    }

    @Override
    public MutableText dropRight(Textual s, int count) {
        return rest.dropRight(s, count);
    }

    @Override
    public MutableText take(Textual s, int count) {
        return rest.take(s, count);
    }

    @Override
    public MutableText takeRight(Textual s, int count) {
        return rest.takeRight(s, count);
    }
}
