package dev.srfistrings.core.library;

import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Textual;
import dev.srfistrings.core.building.CharBuilder;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The one loop behind every library's two unfolds. */
enum Unfolds {
    LEFT_TO_RIGHT("string-unfold"),
    RIGHT_TO_LEFT("string-unfold-right");

    private final String procedure;

    Unfolds(String procedure) {
        this.procedure = procedure;
    }

    <S extends @Nullable Object, R extends Textual> R ofPieces(
            Library<R> library,
            Predicate<S> stop,
            Function<S, ? extends Piece> mapper,
            UnaryOperator<S> successor,
            S seed,
            Piece base,
            Function<S, ? extends Piece> makeFinal) {
        CharBuilder chars = library.builder(procedure, 0);
        add(chars, base);
        S current = seed;
        for (; !stop.test(current); current = successor.apply(current)) {
            add(chars, mapper.apply(current));
        }
        add(chars, makeFinal.apply(current));
        if (this == RIGHT_TO_LEFT) {
            chars.reverseFrom(0);
        }
        return library.result(chars.toText(library.maker()));
    }

    <S extends @Nullable Object, R extends Textual> R ofChars(
            Library<R> library,
            Predicate<S> stop,
            ToIntFunction<S> mapper,
            UnaryOperator<S> successor,
            S seed,
            Piece base,
            Function<S, ? extends Piece> makeFinal) {
        Function<S, Piece> pieces = each -> Piece.of(library.check().character(procedure, mapper.applyAsInt(each)));
        return ofPieces(library, stop, pieces, successor, seed, base, makeFinal);
    }

    /** Leftwards, the result is built backwards and turned round at the end, so each piece goes in backwards too. */
    private void add(CharBuilder chars, Piece piece) {
        int start = chars.length();
        chars.add(piece);
        if (this == RIGHT_TO_LEFT) {
            chars.reverseFrom(start);
        }
    }
}
