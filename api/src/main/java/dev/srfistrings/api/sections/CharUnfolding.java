package dev.srfistrings.api.sections;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.internal.Literal;
import dev.srfistrings.api.meta.Procedure;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The unfolds of SRFI 13 and 130, whose mapper gives one character at a time. */
public interface CharUnfolding {
    /**
     * As {@link #unfold(Predicate, ToIntFunction, UnaryOperator, Object, Textual, Function)}, with an empty
     * {@code base} and no final part. Cost: O(r), in constant stack.
     */
    default <S extends @Nullable Object> MutableText unfold(
            Predicate<S> stop, ToIntFunction<S> mapper, UnaryOperator<S> successor, S seed) {
        return unfold(stop, mapper, successor, seed, Literal.EMPTY, last -> Literal.EMPTY);
    }

    /**
     * As {@link #unfold(Predicate, ToIntFunction, UnaryOperator, Object, Textual, Function)}, with no final part. Cost:
     * O(r), in constant stack.
     */
    default <S extends @Nullable Object> MutableText unfold(
            Predicate<S> stop, ToIntFunction<S> mapper, UnaryOperator<S> successor, S seed, Textual base) {
        return unfold(stop, mapper, successor, seed, base, last -> Literal.EMPTY);
    }

    /**
     * Returns {@code base}, then the character that {@code mapper} gives for each seed until {@code stop} holds, then
     * what {@code makeFinal} gives for the last seed.
     *
     * <p>Cost: O(r), in constant stack.
     */
    @Procedure("string-unfold")
    <S extends @Nullable Object> MutableText unfold(
            Predicate<S> stop,
            ToIntFunction<S> mapper,
            UnaryOperator<S> successor,
            S seed,
            Textual base,
            Function<S, ? extends Textual> makeFinal);

    /**
     * As {@link #unfoldRight(Predicate, ToIntFunction, UnaryOperator, Object, Textual, Function)}, with an empty
     * {@code base} and no final part. Cost: O(r), in constant stack.
     */
    default <S extends @Nullable Object> MutableText unfoldRight(
            Predicate<S> stop, ToIntFunction<S> mapper, UnaryOperator<S> successor, S seed) {
        return unfoldRight(stop, mapper, successor, seed, Literal.EMPTY, last -> Literal.EMPTY);
    }

    /**
     * As {@link #unfoldRight(Predicate, ToIntFunction, UnaryOperator, Object, Textual, Function)}, with no final part.
     * Cost: O(r), in constant stack.
     */
    default <S extends @Nullable Object> MutableText unfoldRight(
            Predicate<S> stop, ToIntFunction<S> mapper, UnaryOperator<S> successor, S seed, Textual base) {
        return unfoldRight(stop, mapper, successor, seed, base, last -> Literal.EMPTY);
    }

    /**
     * As {@code unfold}, but builds leftwards: {@code base} ends the result and {@code makeFinal} begins it.
     *
     * <p>Cost: O(r), in constant stack.
     */
    @Procedure("string-unfold-right")
    <S extends @Nullable Object> MutableText unfoldRight(
            Predicate<S> stop,
            ToIntFunction<S> mapper,
            UnaryOperator<S> successor,
            S seed,
            Textual base,
            Function<S, ? extends Textual> makeFinal);
}
