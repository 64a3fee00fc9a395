package dev.srfistrings.dialects;

import dev.srfistrings.api.CharFolder;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Textual;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@link Chibi} in terms of SRFI 130. */
final class ChibiOnSrfi130 extends CursorsOnSrfi130 implements Chibi {
    ChibiOnSrfi130(Srfi130 srfi130) {
        super(srfi130);
    }

    @Override
    public boolean isNull(Textual s) {
        return srfi130.isNull(s);
    }

    @Override
    public @Nullable Object anyValue(IntFunction<?> test, Textual s) {
        return srfi130.anyValue(test, s);
    }

    @Override
    public boolean any(IntPredicate test, Textual s) {
        return srfi130.any(test, s);
    }

    @Override
    public boolean every(IntPredicate test, Textual s) {
        return srfi130.every(test, s);
    }

    @Override
    public long find(Textual s, IntPredicate criterion, long start, long end) {
        checkRange("string-find", s, start, end);
        return srfi130.index(s, criterion, start, end);
    }

    @Override
    public long findRight(Textual s, IntPredicate criterion, long start, long end) {
        checkRange("string-find-right", s, start, end);
        return srfi130.indexRight(s, criterion, start, end);
    }

    @Override
    public long skip(Textual s, IntPredicate criterion, long start, long end) {
        checkRange("string-skip", s, start, end);
        return srfi130.skip(s, criterion, start, end);
    }

    @Override
    public long skipRight(Textual s, IntPredicate criterion, long start, long end) {
        checkRange("string-skip-right", s, start, end);
        return srfi130.skipRight(s, criterion, start, end);
    }

    @Override
    public boolean isFound(Textual s, IntPredicate criterion, long start, long end) {
        checkRange("string-find?", s, start, end);
        return srfi130.any(criterion, s, start, end);
    }

    @Override
    public MutableText join(List<? extends Textual> strings) {
        return Errors.naming("string-join", () -> srfi130.concatenate(strings));
    }

    @Override
    public MutableText join(List<? extends Textual> strings, Textual separator) {
        return srfi130.join(strings, separator);
    }

    @Override
    public List<MutableText> split(Textual s, IntPredicate criterion, int limit) {
        if (limit < 0) {
            throw Errors.illegal("string-split", "the limit " + limit + " is negative");
        }
        List<MutableText> pieces = new ArrayList<>();
        if (s.isEmpty()) {
            return pieces;
        }
        long start = cursorStart(s);
        long end = cursorEnd(s);
        while (pieces.size() + 1 < limit) {
            long separator = srfi130.index(s, criterion, start, end);
            if (srfi130.isCursorEqual(separator, end)) {
                break;
            }
            pieces.add(srfi130.copy(s, start, separator));
            start = srfi130.cursorNext(s, separator);
        }
        pieces.add(srfi130.copy(s, start, end));
        return pieces;
    }

    // SRFI 130's own trims may share storage with their argument, and chibi's are copies.

    @Override
    public MutableText trimLeft(Textual s, IntPredicate criterion) {
        return srfi130.copy(s, srfi130.skip(s, criterion), cursorEnd(s));
    }

    @Override
    public MutableText trimRight(Textual s, IntPredicate criterion) {
        return srfi130.copy(s, cursorStart(s), srfi130.skipRight(s, criterion));
    }

    @Override
    public MutableText trim(Textual s, IntPredicate criterion) {
        long start = srfi130.skip(s, criterion);
        return srfi130.copy(s, start, srfi130.skipRight(s, criterion, start, cursorEnd(s)));
    }

    @Override
    public Mismatch mismatch(Textual prefix, Textual s) {
        int common = srfi130.prefixLength(prefix, s);
        return new Mismatch(srfi130.indexToCursor(prefix, common), srfi130.indexToCursor(s, common));
    }

    @Override
    public Mismatch mismatchRight(Textual suffix, Textual s) {
        int common = srfi130.suffixLength(suffix, s);
        return new Mismatch(beforeLast(common, suffix), beforeLast(common, s));
    }

    private long beforeLast(int count, Textual s) {
        return cursorPrev(s, srfi130.cursorBack(s, cursorEnd(s), count));
    }

    @Override
    public boolean isPrefix(Textual prefix, Textual s) {
        return srfi130.isPrefix(prefix, s);
    }

    @Override
    public boolean isSuffix(Textual suffix, Textual s) {
        return srfi130.isSuffix(suffix, s);
    }

    @Override
    public <A extends @Nullable Object> A fold(CharFolder<A> step, A initial, Textual s) {
        return srfi130.fold(step, initial, s);
    }

    @Override
    public <A extends @Nullable Object> A fold(
            BiFunction<int[], A, A> step, A initial, Textual s1, Textual s2, Textual... more) {
        List<Textual> strings =
                Stream.concat(Stream.of(s1, s2), Stream.of(more)).toList();
        int shortest = strings.stream().mapToInt(Textual::length).min().orElseThrow();
        int[][] chars =
                strings.stream().map(s -> srfi130.toVector(s, 0, shortest)).toArray(int[][]::new);
        A accumulated = initial;
        for (int index = 0; index < shortest; index++) {
            int[] row = new int[chars.length];
            for (int slot = 0; slot < row.length; slot++) {
                row[slot] = chars[slot][index];
            }
            accumulated = step.apply(row, accumulated);
        }
        return accumulated;
    }

    @Override
    public <A extends @Nullable Object> A foldRight(CharFolder<A> step, A initial, Textual s) {
        return srfi130.foldRight(step, initial, s);
    }

    @Override
    public MutableText map(IntUnaryOperator mapper, Textual s) {
        int[] chars = srfi130.toVector(s);
        for (int index = 0; index < chars.length; index++) {
            chars[index] = mapper.applyAsInt(chars[index]);
        }
        return Errors.naming("string-map", () -> srfi130.tabulate(index -> chars[index], chars.length));
    }

    @Override
    public void forEach(IntConsumer action, Textual s) {
        s.forEach(action);
    }

    @Override
    public int count(Textual s, IntPredicate criterion) {
        return srfi130.count(s, criterion);
    }

    @Override
    public long contains(Textual s1, Textual s2) {
        return srfi130.contains(s1, s2);
    }
}
