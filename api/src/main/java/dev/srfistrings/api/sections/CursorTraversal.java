package dev.srfistrings.api.sections;

import dev.srfistrings.api.CharFolder;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Cursor;
import dev.srfistrings.api.meta.Procedure;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** SRFI 130's folds, counts and filters. */
public interface CursorTraversal {
    /** As {@link #fold(CharFolder, Object, Textual, long, long)}, with all of {@code s}. Cost: O(n). */
    default <A extends @Nullable Object> A fold(CharFolder<A> step, A initial, Textual s) {
        return fold(step, initial, s, 0, s.length());
    }

    /** Folds {@code step} over the range from left to right. Cost: O(n). */
    @Procedure("string-fold")
    <A extends @Nullable Object> A fold(CharFolder<A> step, A initial, Textual s, @Cursor long start, @Cursor long end);

    /** As {@link #foldRight(CharFolder, Object, Textual, long, long)}, with all of {@code s}. Cost: O(n). */
    default <A extends @Nullable Object> A foldRight(CharFolder<A> step, A initial, Textual s) {
        return foldRight(step, initial, s, 0, s.length());
    }

    /** Folds {@code step} over the range from right to left. Cost: O(n). */
    @Procedure("string-fold-right")
    <A extends @Nullable Object> A foldRight(
            CharFolder<A> step, A initial, Textual s, @Cursor long start, @Cursor long end);

    /** As {@link #count(Textual, IntPredicate, long, long)}, with all of {@code s}. Cost: O(n). */
    default int count(Textual s, IntPredicate criterion) {
        return count(s, criterion, 0, s.length());
    }

    /** Returns how many characters of the range meet {@code criterion}. Cost: O(n). */
    @Procedure("string-count")
    int count(Textual s, IntPredicate criterion, @Cursor long start, @Cursor long end);

    /** As {@link #filter(IntPredicate, Textual, long, long)}, with all of {@code s}. Cost: O(n). */
    default MutableText filter(IntPredicate criterion, Textual s) {
        return filter(criterion, s, 0, s.length());
    }

    /** Returns the characters of the range that meet {@code criterion}. Cost: O(n). */
    @Procedure("string-filter")
    MutableText filter(IntPredicate criterion, Textual s, @Cursor long start, @Cursor long end);

    /** As {@link #remove(IntPredicate, Textual, long, long)}, with all of {@code s}. Cost: O(n). */
    default MutableText remove(IntPredicate criterion, Textual s) {
        return remove(criterion, s, 0, s.length());
    }

    /** Returns the characters of the range that do not meet {@code criterion}. Cost: O(n). */
    @Procedure("string-remove")
    MutableText remove(IntPredicate criterion, Textual s, @Cursor long start, @Cursor long end);

    /** As {@link #forEachCursor(LongConsumer, Textual, long, long)}, with all of {@code s}. Cost: O(n). */
    default void forEachCursor(@Cursor LongConsumer action, Textual s) {
        forEachCursor(action, s, 0, s.length());
    }

    /** Gives the cursor of each character of the range to {@code action}, in order. Cost: O(n). */
    @Procedure("string-for-each-cursor")
    void forEachCursor(@Cursor LongConsumer action, Textual s, @Cursor long start, @Cursor long end);
}
