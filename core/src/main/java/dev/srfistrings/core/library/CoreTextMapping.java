package dev.srfistrings.core.library;

import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.TextMapping;
import dev.srfistrings.core.building.CharBuilder;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

interface CoreTextMapping<R extends Textual> extends TextMapping<R>, CoreTraversal<R> {
    @Override
    default R map(IntFunction<? extends Piece> mapper, Textual s) {
        CharBuilder mapped = builder("string-map", s.length());
        for (PrimitiveIterator.OfInt walk = s.walk(); walk.hasNext(); ) {
            mapped.add(mapper.apply(walk.nextInt()));
        }
        return result(mapped.toText(maker()));
    }

    @Override
    default R map(Function<int[], ? extends Piece> mapper, Textual s1, Textual s2, Textual... more) {
        CharBuilder mapped = builder("string-map", 0);
        forEach(chars -> mapped.add(mapper.apply(chars)), s1, s2, more);
        return result(mapped.toText(maker()));
    }

    @Override
    default void forEach(IntConsumer action, Textual s) {
        s.forEach(action);
    }

    @Override
    default void forEach(Consumer<int[]> action, Textual s1, Textual s2, Textual... more) {
        int shortest = Math.min(s1.length(), s2.length());
        for (Textual other : more) {
            shortest = Math.min(shortest, other.length());
        }
        for (int index = 0; index < shortest; index++) {
            int[] chars = new int[2 + more.length];
            chars[0] = s1.ref(index);
            chars[1] = s2.ref(index);
            for (int other = 0; other < more.length; other++) {
                chars[2 + other] = more[other].ref(index);
            }
            action.accept(chars);
        }
    }

    @Override
    default Text mapIndex(IntFunction<? extends Piece> mapper, Textual s, int start, int end) {
        check().range("string-map-index", s, start, end);
        CharBuilder mapped = builder("string-map-index", end - start);
        for (int index = start; index < end; index++) {
            mapped.add(mapper.apply(index));
        }
        return mapped.toText(maker());
    }

    @Override
    default Text remove(IntPredicate criterion, Textual s, int start, int end) {
        return keep("string-remove", criterion, false, s, start, end);
    }
}
