package dev.srfistrings.core.library;

import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.TextConstructors;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

interface CoreTextConstructors<R extends Textual> extends TextConstructors<R>, CoreConstructors<R> {
    @Override
    default <S extends @Nullable Object> R unfold(
            Predicate<S> stop,
            Function<S, ? extends Piece> mapper,
            UnaryOperator<S> successor,
            S seed,
            Piece base,
            Function<S, ? extends Piece> makeFinal) {
        return Unfolds.LEFT_TO_RIGHT.ofPieces(this, stop, mapper, successor, seed, base, makeFinal);
    }

    @Override
    default <S extends @Nullable Object> R unfoldRight(
            Predicate<S> stop,
            Function<S, ? extends Piece> mapper,
            UnaryOperator<S> successor,
            S seed,
            Piece base,
            Function<S, ? extends Piece> makeFinal) {
        return Unfolds.RIGHT_TO_LEFT.ofPieces(this, stop, mapper, successor, seed, base, makeFinal);
    }

    @Override
    default int[] toVector(Textual s, int start, int end) {
        check().range("string->vector", s, start, end);
        return s.toCodePoints(start, end);
    }

    @Override
    default R fromVector(int[] chars, int start, int end) {
        check().range("vector->string", start, end, chars.length);
        return ofChars("vector->string", chars, start, end);
    }

    @Override
    default R fromList(List<Integer> chars, int start, int end) {
        return listToString(chars, start, end);
    }
}
