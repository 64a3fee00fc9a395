package dev.srfistrings.core.library;

import dev.srfistrings.api.CharFolder;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Traversal;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.building.CharBuilder;
import dev.srfistrings.core.search.Criteria;
import java.util.PrimitiveIterator;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

interface CoreTraversal<R extends Textual> extends Traversal<R>, Library<R> {
    int MOST_CHARS_EXPECTED_OF_A_FILTER = 1024;

    @Override
    default <A extends @Nullable Object> A fold(CharFolder<A> step, A initial, Textual s, int start, int end) {
        check().range("string-fold", s, start, end);
        A accumulated = initial;
        for (PrimitiveIterator.OfInt walk = s.walk(start, end); walk.hasNext(); ) {
            accumulated = step.apply(walk.nextInt(), accumulated);
        }
        return accumulated;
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
        return Criteria.count(s, start, end, criterion);
    }

    @Override
    default R filter(IntPredicate criterion, Textual s, int start, int end) {
        return result(keep("string-filter", criterion, true, s, start, end));
    }

    /** Returns the characters for which {@code criterion} answers {@code wanted}. */
    default KernelText keep(String procedure, IntPredicate criterion, boolean wanted, Textual s, int start, int end) {
        check().range(procedure, s, start, end);
        CharBuilder kept = builder(procedure, Math.min(end - start, MOST_CHARS_EXPECTED_OF_A_FILTER));
        for (PrimitiveIterator.OfInt walk = s.walk(start, end); walk.hasNext(); ) {
            int ch = walk.nextInt();
            if (criterion.test(ch) == wanted) {
                kept.add(ch);
            }
        }
        return kept.toText(maker());
    }

    @Override
    default void forEachIndex(IntConsumer action, Textual s, int start, int end) {
        check().range("string-for-each-index", s, start, end);
        for (int index = start; index < end; index++) {
            action.accept(index);
        }
    }
}
