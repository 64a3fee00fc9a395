package dev.srfistrings.api.sections;

import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.internal.Literal;
import dev.srfistrings.api.meta.Char;
import dev.srfistrings.api.meta.Procedure;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The constructors and conversions of SRFI 135 and 140. */
public interface TextConstructors<R extends Textual> extends Constructors<R> {
    /**
     * As {@link #unfold(Predicate, Function, UnaryOperator, Object, Piece, Function)}, with an empty {@code base} and
     * no final part. Cost: O(r), in constant stack.
     */
    default <S extends @Nullable Object> R unfold(
            Predicate<S> stop, Function<S, ? extends Piece> mapper, UnaryOperator<S> successor, S seed) {
        return unfold(stop, mapper, successor, seed, Literal.EMPTY, last -> Literal.EMPTY);
    }

    /**
     * As {@link #unfold(Predicate, Function, UnaryOperator, Object, Piece, Function)}, with no final part. Cost: O(r),
     * in constant stack.
     */
    default <S extends @Nullable Object> R unfold(
            Predicate<S> stop, Function<S, ? extends Piece> mapper, UnaryOperator<S> successor, S seed, Piece base) {
        return unfold(stop, mapper, successor, seed, base, last -> Literal.EMPTY);
    }

    /**
     * Returns {@code base}, then the piece that {@code mapper} gives for each seed until {@code stop} holds, then what
     * {@code makeFinal} gives for the last seed.
     *
     * <p>Cost: O(r), in constant stack.
     */
    @Procedure(value = "string-unfold", srfi135 = "text-unfold")
    <S extends @Nullable Object> R unfold(
            Predicate<S> stop,
            Function<S, ? extends Piece> mapper,
            UnaryOperator<S> successor,
            S seed,
            Piece base,
            Function<S, ? extends Piece> makeFinal);

    /**
     * As {@link #unfoldRight(Predicate, Function, UnaryOperator, Object, Piece, Function)}, with an empty {@code base}
     * and no final part. Cost: O(r), in constant stack.
     */
    default <S extends @Nullable Object> R unfoldRight(
            Predicate<S> stop, Function<S, ? extends Piece> mapper, UnaryOperator<S> successor, S seed) {
        return unfoldRight(stop, mapper, successor, seed, Literal.EMPTY, last -> Literal.EMPTY);
    }

    /**
     * As {@link #unfoldRight(Predicate, Function, UnaryOperator, Object, Piece, Function)}, with no final part. Cost:
     * O(r), in constant stack.
     */
    default <S extends @Nullable Object> R unfoldRight(
            Predicate<S> stop, Function<S, ? extends Piece> mapper, UnaryOperator<S> successor, S seed, Piece base) {
        return unfoldRight(stop, mapper, successor, seed, base, last -> Literal.EMPTY);
    }

    /**
     * As {@code unfold}, but builds leftwards: {@code base} ends the result and {@code makeFinal} begins it. A string
     * from {@code mapper} is not reversed.
     *
     * <p>Cost: O(r), in constant stack.
     */
    @Procedure(value = "string-unfold-right", srfi135 = "text-unfold-right")
    <S extends @Nullable Object> R unfoldRight(
            Predicate<S> stop,
            Function<S, ? extends Piece> mapper,
            UnaryOperator<S> successor,
            S seed,
            Piece base,
            Function<S, ? extends Piece> makeFinal);

    /** As {@link #toVector(Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    @Char
    default int[] toVector(Textual s) {
        return toVector(s, 0, s.length());
    }

    /** Returns the characters of the range in a new array. Cost: O(n). */
    @Procedure(value = "string->vector", srfi135 = "textual->vector")
    @Char
    int[] toVector(Textual s, int start, int end);

    /** As {@link #fromVector(int[], int, int)}, with all of {@code chars}. Cost: O(n). */
    default R fromVector(@Char int[] chars) {
        return fromVector(chars, 0, chars.length);
    }

    /** Returns the characters in the range of the array. Cost: O(n). */
    @Procedure(value = "vector->string", srfi135 = "vector->text")
    R fromVector(@Char int[] chars, int start, int end);

    /** As {@link #fromList(List, int, int)}, with all of {@code chars}. Cost: O({@code end}). */
    default R fromList(@Char List<Integer> chars) {
        return fromList(chars, 0, chars.size());
    }

    /** Returns the characters in the range of the list. Cost: O({@code end}). */
    @Procedure(value = "list->string", srfi135 = "list->text")
    R fromList(@Char List<Integer> chars, int start, int end);
}
