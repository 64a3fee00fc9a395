package dev.srfistrings.api.partial;

import dev.srfistrings.api.CharFolder;
import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.Grammar;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Srfi13Internals;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Inheriting;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Your own procedures of SRFI 13, as {@link dev.srfistrings.api.partial} describes. */
public abstract class PartialSrfi13 implements Srfi13, Inheriting {
    private final Srfi13 rest;

    /** Lacks every procedure that is not overridden. */
    protected PartialSrfi13() {
        this(Rest.lacking(Srfi13.class));
    }

    /** Takes from {@code rest} every procedure that is not overridden. */
    protected PartialSrfi13(Srfi13 rest) {
        this.rest = rest;
    }

    @Override
    public final boolean inherits(Method procedure) {
        return Rest.inherits(this, rest, procedure);
    }

    @Override
    public Srfi13Internals internals() {
        return rest.internals();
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
    public <T extends @Nullable Object> T compareCi(
            Textual s1,
            Textual s2,
            IntFunction<T> ifLess,
            IntFunction<T> ifEqual,
            IntFunction<T> ifGreater,
            int start1,
            int end1,
            int start2,
            int end2) {
        return rest.compareCi(s1, s2, ifLess, ifEqual, ifGreater, start1, end1, start2, end2);
    }

    @Override
    public int hashCi(Textual s, int bound, int start, int end) {
        return rest.hashCi(s, bound, start, end);
    }

    @Override
    public boolean isEqualCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return rest.isEqualCi(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public boolean isGreaterCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return rest.isGreaterCi(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public boolean isGreaterOrEqualCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return rest.isGreaterOrEqualCi(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public boolean isLessCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return rest.isLessCi(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public boolean isLessOrEqualCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return rest.isLessOrEqualCi(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public boolean isNotEqualCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return rest.isNotEqualCi(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public int containsCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return rest.containsCi(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public boolean isPrefixCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return rest.isPrefixCi(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public boolean isSuffixCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return rest.isSuffixCi(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public int prefixLengthCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return rest.prefixLengthCi(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public int suffixLengthCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return rest.suffixLengthCi(s1, s2, start1, end1, start2, end2);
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
    public MutableText append(Textual... strings) {
        return rest.append(strings);
    }

    @Override
    public MutableText concatenateReverse(List<? extends Textual> strings, Textual s, int end) {
        return rest.concatenateReverse(strings, s, end);
    }

    @Override
    public MutableText replace(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return rest.replace(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public MutableText of(int... chars) {
        return rest.of(chars);
    }

    @Override
    public List<Integer> toList(Textual s, int start, int end) {
        return rest.toList(s, start, end);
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
    public MutableText copy(Textual s, int start, int end) {
        return rest.copy(s, start, end);
    }

    @Override
    public void copyInto(MutableText target, int at, Textual s, int start, int end) {
        rest.copyInto(target, at, s, start, end);
    }

    @Override
    public void fill(MutableText s, int ch, int start, int end) {
        rest.fill(s, ch, start, end);
    }

    @Override
    public boolean isString(@Nullable Object value) {
        return rest.isString(value);
    }

    @Override
    public MutableText makeString(int length, int fill) {
        return rest.makeString(length, fill);
    }

    @Override
    public void set(MutableText s, int index, int ch) {
        rest.set(s, index, ch);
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
    public <T extends @Nullable Object> T compare(
            Textual s1,
            Textual s2,
            IntFunction<T> ifLess,
            IntFunction<T> ifEqual,
            IntFunction<T> ifGreater,
            int start1,
            int end1,
            int start2,
            int end2) {
        return rest.compare(s1, s2, ifLess, ifEqual, ifGreater, start1, end1, start2, end2);
    }

    @Override
    public int hash(Textual s, int bound, int start, int end) {
        return rest.hash(s, bound, start, end);
    }

    @Override
    public boolean isEqual(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return rest.isEqual(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public boolean isGreater(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return rest.isGreater(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public boolean isGreaterOrEqual(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return rest.isGreaterOrEqual(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public boolean isLess(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return rest.isLess(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public boolean isLessOrEqual(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return rest.isLessOrEqual(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public boolean isNotEqual(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return rest.isNotEqual(s1, s2, start1, end1, start2, end2);
    }

    @Override
    public MutableText downcase(Textual s, int start, int end) {
        return rest.downcase(s, start, end);
    }

    @Override
    public void downcaseInPlace(MutableText s, int start, int end) {
        rest.downcaseInPlace(s, start, end);
    }

    @Override
    public MutableText map(IntUnaryOperator mapper, Textual s, int start, int end) {
        return rest.map(mapper, s, start, end);
    }

    @Override
    public void mapInPlace(IntUnaryOperator mapper, MutableText s, int start, int end) {
        rest.mapInPlace(mapper, s, start, end);
    }

    @Override
    public MutableText reverse(Textual s, int start, int end) {
        return rest.reverse(s, start, end);
    }

    @Override
    public void reverseInPlace(MutableText s, int start, int end) {
        rest.reverseInPlace(s, start, end);
    }

    @Override
    public MutableText titlecase(Textual s, int start, int end) {
        return rest.titlecase(s, start, end);
    }

    @Override
    public void titlecaseInPlace(MutableText s, int start, int end) {
        rest.titlecaseInPlace(s, start, end);
    }

    @Override
    public MutableText upcase(Textual s, int start, int end) {
        return rest.upcase(s, start, end);
    }

    @Override
    public void upcaseInPlace(MutableText s, int start, int end) {
        rest.upcaseInPlace(s, start, end);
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
    public MutableText pad(Textual s, int length, int fill, int start, int end) {
        return rest.pad(s, length, fill, start, end);
    }

    @Override
    public MutableText padRight(Textual s, int length, int fill, int start, int end) {
        return rest.padRight(s, length, fill, start, end);
    }

    @Override
    public int ref(Textual s, int index) {
        return rest.ref(s, index);
    }

    @Override
    public MutableText trim(Textual s, IntPredicate criterion, int start, int end) {
        return rest.trim(s, criterion, start, end);
    }

    @Override
    public MutableText trimBoth(Textual s, IntPredicate criterion, int start, int end) {
        return rest.trimBoth(s, criterion, start, end);
    }

    @Override
    public MutableText trimRight(Textual s, IntPredicate criterion, int start, int end) {
        return rest.trimRight(s, criterion, start, end);
    }

    @Override
    public MutableText appendShared(Textual... strings) {
        return rest.appendShared(strings);
    }

    @Override
    public MutableText concatenateReverseShared(List<? extends Textual> strings, Textual s, int end) {
        return rest.concatenateReverseShared(strings, s, end);
    }

    @Override
    public MutableText concatenateShared(List<? extends Textual> strings) {
        return rest.concatenateShared(strings);
    }

    @Override
    public MutableText substringShared(Textual s, int start, int end) {
        return rest.substringShared(s, start, end);
    }

    @Override
    public MutableText delete(IntPredicate criterion, Textual s, int start, int end) {
        return rest.delete(criterion, s, start, end);
    }

    @Override
    public void forEach(IntConsumer action, Textual s, int start, int end) {
        rest.forEach(action, s, start, end);
    }

    @Override
    public MutableText fromList(List<Integer> chars) {
        return rest.fromList(chars);
    }

    @Override
    public List<MutableText> tokenize(Textual s) {
        return rest.tokenize(s);
    }

    @Override
    public List<MutableText> tokenize(Textual s, CharSet tokenChars, int start, int end) {
        return rest.tokenize(s, tokenChars, start, end);
    }

    @Override
    public void xcopyInto(MutableText target, int at, Textual s, int from) {
        rest.xcopyInto(target, at, s, from);
    }

    @Override
    public void xcopyInto(MutableText target, int at, Textual s, int from, int to, int start, int end) {
        rest.xcopyInto(target, at, s, from, to, start, end);
    }

    @Override
    public MutableText xsubstring(Textual s, int from) {
        return rest.xsubstring(s, from);
    }

    @Override
    public MutableText xsubstring(Textual s, int from, int to, int start, int end) {
        return rest.xsubstring(s, from, to, start, end);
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

    @Override
    public int count(Textual s, IntPredicate criterion, int start, int end) {
        return rest.count(s, criterion, start, end);
    }

    @Override
    public MutableText filter(IntPredicate criterion, Textual s, int start, int end) {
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
