package dev.srfistrings.core.library;

import dev.srfistrings.api.CharFolder;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Traversal;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.algorithms.CharBuilder;
import dev.srfistrings.core.algorithms.Scans;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

interface CoreTraversal<R extends Textual> extends Traversal<R>, Library<R> {
    @Override
    default <A extends @Nullable Object> A fold(CharFolder<A> step, A initial, Textual s, int start, int end) {
        check().range("string-fold", s, start, end);
        var folding = new IntConsumer() {
            A accumulated = initial;

            @Override
            public void accept(int ch) {
                accumulated = step.apply(ch, accumulated);
            }
        };
        Scans.forEach(s, start, end, folding);
        return folding.accumulated;
    }

    @Override
    default <A extends @Nullable Object> A foldRight(CharFolder<A> step, A initial, Textual s, int start, int end) {
        check().range("string-fold-right", s, start, end);
        A accumulated = initial;
        for (int index = end - 1; index >= start; index--) {
            accumulated = step.apply(s.ref(index), accumulated);
        }
        return accumulated;
    }

    @Override
    default int count(Textual s, IntPredicate criterion, int start, int end) {
        check().range("string-count", s, start, end);
        int[] count = {0};
        Scans.forEach(s, start, end, ch -> count[0] += criterion.test(ch) ? 1 : 0);
        return count[0];
    }

    @Override
    default R filter(IntPredicate criterion, Textual s, int start, int end) {
        return result(keep("string-filter", criterion, true, s, start, end));
    }

    /** Returns the characters for which {@code criterion} answers {@code wanted}. */
    default KernelText keep(String procedure, IntPredicate criterion, boolean wanted, Textual s, int start, int end) {
        check().range(procedure, s, start, end);
        CharBuilder kept = builder(procedure, 0);
        Scans.forEach(s, start, end, ch -> {
            if (criterion.test(ch) == wanted) {
                kept.add(ch);
            }
        });
        return kept.toText(backend());
    }

    @Override
    default void forEachIndex(IntConsumer action, Textual s, int start, int end) {
        check().range("string-for-each-index", s, start, end);
        for (int index = start; index < end; index++) {
            action.accept(index);
        }
    }
}
