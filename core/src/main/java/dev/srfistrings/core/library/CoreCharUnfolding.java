package dev.srfistrings.core.library;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.CharUnfolding;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

interface CoreCharUnfolding extends CharUnfolding, Library<MutableText> {
    @Override
    default <S extends @Nullable Object> MutableText unfold(
            Predicate<S> stop,
            ToIntFunction<S> mapper,
            UnaryOperator<S> successor,
            S seed,
            Textual base,
            Function<S, ? extends Textual> makeFinal) {
        return Unfolds.LEFT_TO_RIGHT.ofChars(this, stop, mapper, successor, seed, base, makeFinal);
    }

    @Override
    default <S extends @Nullable Object> MutableText unfoldRight(
            Predicate<S> stop,
            ToIntFunction<S> mapper,
            UnaryOperator<S> successor,
            S seed,
            Textual base,
            Function<S, ? extends Textual> makeFinal) {
        return Unfolds.RIGHT_TO_LEFT.ofChars(this, stop, mapper, successor, seed, base, makeFinal);
    }
}
