package dev.srfistrings.api.sections;

import dev.srfistrings.api.CharFolder;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Procedure;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Folds, counts and filters in SRFI 13, 135 and 140. */
public interface Traversal<R extends Textual> {
    /** As {@link #fold(CharFolder, Object, Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    default <A extends @Nullable Object> A fold(CharFolder<A> step, A initial, Textual s) {
        return fold(step, initial, s, 0, s.length());
    }

    /** Folds {@code step} over the range from left to right. Cost: O(n). */
    @Procedure(value = "string-fold", srfi135 = "textual-fold")
    <A extends @Nullable Object> A fold(CharFolder<A> step, A initial, Textual s, int start, int end);

    /** As {@link #foldRight(CharFolder, Object, Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    default <A extends @Nullable Object> A foldRight(CharFolder<A> step, A initial, Textual s) {
        return foldRight(step, initial, s, 0, s.length());
    }

    /** Folds {@code step} over the range from right to left. Cost: O(n). */
    @Procedure(value = "string-fold-right", srfi135 = "textual-fold-right")
    <A extends @Nullable Object> A foldRight(CharFolder<A> step, A initial, Textual s, int start, int end);

    /** As {@link #count(Textual, IntPredicate, int, int)}, with all of {@code s}. Cost: O(n). */
    default int count(Textual s, IntPredicate criterion) {
        return count(s, criterion, 0, s.length());
    }

    /** Returns how many characters of the range meet {@code criterion}. Cost: O(n). */
    @Procedure(value = "string-count", srfi135 = "textual-count")
    int count(Textual s, IntPredicate criterion, int start, int end);

    /** As {@link #filter(IntPredicate, Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    default R filter(IntPredicate criterion, Textual s) {
        return filter(criterion, s, 0, s.length());
    }

    /** Returns the characters of the range that meet {@code criterion}. Cost: O(n). */
    @Procedure(value = "string-filter", srfi135 = "textual-filter")
    R filter(IntPredicate criterion, Textual s, int start, int end);

    /** As {@link #forEachIndex(IntConsumer, Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    default void forEachIndex(IntConsumer action, Textual s) {
        forEachIndex(action, s, 0, s.length());
    }

    /** Gives each index of the range to {@code action}, in increasing order. Cost: O(n). */
    @Procedure(value = "string-for-each-index", srfi135 = "textual-for-each-index")
    void forEachIndex(IntConsumer action, Textual s, int start, int end);
}
