package dev.srfistrings.api.sections;

import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Char;
import dev.srfistrings.api.meta.Procedure;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** Maps and filters in SRFI 135 and 140. Over several strings, they stop at the end of the shortest. */
public interface TextMapping<R extends Textual> extends Traversal<R> {
    /** Joins the pieces that {@code mapper} gives for each character. Cost: O(n + r). */
    R map(@Char IntFunction<? extends Piece> mapper, Textual s);

    /**
     * Joins the pieces that {@code mapper} gives for the characters at each index, one from each string.
     *
     * <p>Cost: O(n + r) for each string.
     */
    @Procedure(value = "string-map", srfi135 = "textual-map")
    R map(@Char Function<int[], ? extends Piece> mapper, Textual s1, Textual s2, Textual... more);

    /** Gives each character to {@code action}, in order. Cost: O(n). */
    void forEach(@Char IntConsumer action, Textual s);

    /**
     * Gives the characters at each index, one from each string, to {@code action}, in order.
     *
     * <p>Cost: O(n) for each string.
     */
    @Procedure(value = "string-for-each", srfi135 = "textual-for-each")
    void forEach(@Char Consumer<int[]> action, Textual s1, Textual s2, Textual... more);

    /** As {@link #mapIndex(IntFunction, Textual, int, int)}, with all of {@code s}. Cost: O(n + r). */
    default Text mapIndex(IntFunction<? extends Piece> mapper, Textual s) {
        return mapIndex(mapper, s, 0, s.length());
    }

    /** Joins the pieces that {@code mapper} gives for each index of the range. Cost: O(n + r). */
    @Procedure(value = "string-map-index", srfi135 = "textual-map-index")
    Text mapIndex(IntFunction<? extends Piece> mapper, Textual s, int start, int end);

    /** As {@link #remove(IntPredicate, Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    default Text remove(IntPredicate criterion, Textual s) {
        return remove(criterion, s, 0, s.length());
    }

    /** Returns the characters of the range that do not meet {@code criterion}. Cost: O(n). */
    @Procedure(value = "string-remove", srfi135 = "textual-remove")
    Text remove(IntPredicate criterion, Textual s, int start, int end);
}
