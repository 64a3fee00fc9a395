package dev.srfistrings.api.partial;

import dev.srfistrings.api.CharFolder;
import dev.srfistrings.api.Grammar;
import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Inheriting;
import dev.srfistrings.api.sections.TextLibrary;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The procedures that SRFI 135 and 140 have in common. */
abstract class PartialTextLibrary<R extends Textual> implements TextLibrary<R>, Inheriting {
    private final TextLibrary<R> rest;

    PartialTextLibrary(TextLibrary<R> rest) {
        this.rest = rest;
    }

    @Override
    public final boolean inherits(Method procedure) {
        return Rest.inherits(this, rest, procedure);
    }

    @Override
    public boolean isPrefix(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return rest.isPrefix(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public boolean isSuffix(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return rest.isSuffix(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public int prefixLength(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return rest.prefixLength(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public int suffixLength(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return rest.suffixLength(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public Text fromUtf16(byte[] bytes, int start, int end) {
        return rest.fromUtf16(bytes, start, end);
    }

    @Override
    public Text fromUtf16Be(byte[] bytes, int start, int end) {
        return rest.fromUtf16Be(bytes, start, end);
    }

    @Override
    public Text fromUtf16Le(byte[] bytes, int start, int end) {
        return rest.fromUtf16Le(bytes, start, end);
    }

    @Override
    public R fromUtf8(byte[] bytes, int start, int end) {
        return rest.fromUtf8(bytes, start, end);
    }

    @Override
    public byte[] toUtf16(Textual s, int start, int end) {
        return rest.toUtf16(s, start, end);
    }

    @Override
    public byte[] toUtf16Be(Textual s, int start, int end) {
        return rest.toUtf16Be(s, start, end);
    }

    @Override
    public byte[] toUtf16Le(Textual s, int start, int end) {
        return rest.toUtf16Le(s, start, end);
    }

    @Override
    public byte[] toUtf8(Textual s, int start, int end) {
        return rest.toUtf8(s, start, end);
    }

    @Override
    public R append(Textual... strings) {
        return rest.append(strings);
    }

    @Override
    public R concatenateReverse(List<? extends Textual> strings, Textual s, int end) {
        return rest.concatenateReverse(strings, s, end);
    }

    @Override
    public R replace(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return rest.replace(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public R of(int... chars) {
        return rest.of(chars);
    }

    @Override
    public List<Integer> toList(Textual s, int start, int end) {
        return rest.toList(s, start, end);
    }

    @Override
    public R concatenate(List<? extends Textual> strings) {
        return rest.concatenate(strings);
    }

    @Override
    public R join(List<? extends Textual> strings, Textual delimiter, Grammar grammar) {
        return rest.join(strings, delimiter, grammar);
    }

    @Override
    public @Nullable Object anyValue(IntFunction<?> test, Textual s, int start, int end) {
        return rest.anyValue(test, s, start, end);
    }

    @Override
    public @Nullable Object everyValue(IntFunction<?> test, Textual s, int start, int end) {
        return rest.everyValue(test, s, start, end);
    }

    @Override
    public boolean isNull(Textual s) {
        return rest.isNull(s);
    }

    @Override
    public int contains(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return rest.contains(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public int index(Textual s, IntPredicate criterion, int start, int end) {
        return rest.index(s, criterion, start, end);
    }

    @Override
    public int indexRight(Textual s, IntPredicate criterion, int start, int end) {
        return rest.indexRight(s, criterion, start, end);
    }

    @Override
    public int skip(Textual s, IntPredicate criterion, int start, int end) {
        return rest.skip(s, criterion, start, end);
    }

    @Override
    public int skipRight(Textual s, IntPredicate criterion, int start, int end) {
        return rest.skipRight(s, criterion, start, end);
    }

    @Override
    public int length(Textual s) {
        return rest.length(s);
    }

    @Override
    public R pad(Textual s, int length, int fill, int start, int end) {
        return rest.pad(s, length, fill, start, end);
    }

    @Override
    public R padRight(Textual s, int length, int fill, int start, int end) {
        return rest.padRight(s, length, fill, start, end);
    }

    @Override
    public int ref(Textual s, int index) {
        return rest.ref(s, index);
    }

    @Override
    public R trim(Textual s, IntPredicate criterion, int start, int end) {
        return rest.trim(s, criterion, start, end);
    }

    @Override
    public R trimBoth(Textual s, IntPredicate criterion, int start, int end) {
        return rest.trimBoth(s, criterion, start, end);
    }

    @Override
    public R trimRight(Textual s, IntPredicate criterion, int start, int end) {
        return rest.trimRight(s, criterion, start, end);
    }

    @Override
    public R fromReversedList(List<Integer> chars) {
        return rest.fromReversedList(chars);
    }

    @Override
    public R tabulate(IntUnaryOperator charAtIndex, int length) {
        return rest.tabulate(charAtIndex, length);
    }

    @Override
    public R drop(Textual s, int count) {
        return rest.drop(s, count);
    }

    @Override
    public R dropRight(Textual s, int count) {
        return rest.dropRight(s, count);
    }

    @Override
    public R take(Textual s, int count) {
        return rest.take(s, count);
    }

    @Override
    public R takeRight(Textual s, int count) {
        return rest.takeRight(s, count);
    }

    @Override
    public R downcase(Textual s) {
        return rest.downcase(s);
    }

    @Override
    public R foldcase(Textual s) {
        return rest.foldcase(s);
    }

    @Override
    public R titlecase(Textual s) {
        return rest.titlecase(s);
    }

    @Override
    public R upcase(Textual s) {
        return rest.upcase(s);
    }

    @Override
    public boolean isEqual(Textual s1, Textual s2, Textual... more) {
        return rest.isEqual(s1, s2, more);
    }

    @Override
    public boolean isEqualCi(Textual s1, Textual s2, Textual... more) {
        return rest.isEqualCi(s1, s2, more);
    }

    @Override
    public boolean isGreater(Textual s1, Textual s2, Textual... more) {
        return rest.isGreater(s1, s2, more);
    }

    @Override
    public boolean isGreaterCi(Textual s1, Textual s2, Textual... more) {
        return rest.isGreaterCi(s1, s2, more);
    }

    @Override
    public boolean isGreaterOrEqual(Textual s1, Textual s2, Textual... more) {
        return rest.isGreaterOrEqual(s1, s2, more);
    }

    @Override
    public boolean isGreaterOrEqualCi(Textual s1, Textual s2, Textual... more) {
        return rest.isGreaterOrEqualCi(s1, s2, more);
    }

    @Override
    public boolean isLess(Textual s1, Textual s2, Textual... more) {
        return rest.isLess(s1, s2, more);
    }

    @Override
    public boolean isLessCi(Textual s1, Textual s2, Textual... more) {
        return rest.isLessCi(s1, s2, more);
    }

    @Override
    public boolean isLessOrEqual(Textual s1, Textual s2, Textual... more) {
        return rest.isLessOrEqual(s1, s2, more);
    }

    @Override
    public boolean isLessOrEqualCi(Textual s1, Textual s2, Textual... more) {
        return rest.isLessOrEqualCi(s1, s2, more);
    }

    @Override
    public R fromList(List<Integer> chars, int start, int end) {
        return rest.fromList(chars, start, end);
    }

    @Override
    public R fromVector(int[] chars, int start, int end) {
        return rest.fromVector(chars, start, end);
    }

    @Override
    public int[] toVector(Textual s, int start, int end) {
        return rest.toVector(s, start, end);
    }

    @Override
    public <S extends @Nullable Object> R unfold(
            Predicate<S> stop,
            Function<S, ? extends Piece> mapper,
            UnaryOperator<S> successor,
            S seed,
            Piece base,
            Function<S, ? extends Piece> makeFinal) {
        return rest.unfold(stop, mapper, successor, seed, base, makeFinal);
    }

    @Override
    public <S extends @Nullable Object> R unfoldRight(
            Predicate<S> stop,
            Function<S, ? extends Piece> mapper,
            UnaryOperator<S> successor,
            S seed,
            Piece base,
            Function<S, ? extends Piece> makeFinal) {
        return rest.unfoldRight(stop, mapper, successor, seed, base, makeFinal);
    }

    @Override
    public void forEach(IntConsumer action, Textual s) {
        rest.forEach(action, s);
    }

    @Override
    public void forEach(Consumer<int[]> action, Textual s1, Textual s2, Textual... more) {
        rest.forEach(action, s1, s2, more);
    }

    @Override
    public R map(IntFunction<? extends Piece> mapper, Textual s) {
        return rest.map(mapper, s);
    }

    @Override
    public R map(Function<int[], ? extends Piece> mapper, Textual s1, Textual s2, Textual... more) {
        return rest.map(mapper, s1, s2, more);
    }

    @Override
    public Text mapIndex(IntFunction<? extends Piece> mapper, Textual s, int start, int end) {
        return rest.mapIndex(mapper, s, start, end);
    }

    @Override
    public Text remove(IntPredicate criterion, Textual s, int start, int end) {
        return rest.remove(criterion, s, start, end);
    }

    @Override
    public int containsRight(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return rest.containsRight(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public List<Text> split(Textual s, Textual delimiter, Grammar grammar, int limit, int start, int end) {
        return rest.split(s, delimiter, grammar, limit, start, end);
    }

    @Override
    public int count(Textual s, IntPredicate criterion, int start, int end) {
        return rest.count(s, criterion, start, end);
    }

    @Override
    public R filter(IntPredicate criterion, Textual s, int start, int end) {
        return rest.filter(criterion, s, start, end);
    }

    @Override
    public <A extends @Nullable Object> A fold(CharFolder<A> step, A initial, Textual s, int start, int end) {
        return rest.fold(step, initial, s, start, end);
    }

    @Override
    public <A extends @Nullable Object> A foldRight(CharFolder<A> step, A initial, Textual s, int start, int end) {
        return rest.foldRight(step, initial, s, start, end);
    }

    @Override
    public void forEachIndex(IntConsumer action, Textual s, int start, int end) {
        rest.forEachIndex(action, s, start, end);
    }
}
