package dev.srfistrings.core.library;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Predicates;
import dev.srfistrings.core.search.Criteria;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

interface CorePredicates<R extends Textual> extends Predicates, Library<R> {
    @Override
    default boolean isNull(Textual s) {
        return s.isEmpty();
    }

    @Override
    default @Nullable Object everyValue(IntFunction<?> test, Textual s, int start, int end) {
        check().range("string-every", s, start, end);
        Witness witness = new Witness(test);
        return Criteria.first(s, start, end, witness, false) < 0 ? witness.last : null;
    }

    @Override
    default @Nullable Object anyValue(IntFunction<?> test, Textual s, int start, int end) {
        check().range("string-any", s, start, end);
        Witness witness = new Witness(test);
        return Criteria.first(s, start, end, witness, true) < 0 ? null : witness.last;
    }

    @Override
    default boolean every(IntPredicate test, Textual s, int start, int end) {
        check().range("string-every", s, start, end);
        return Criteria.first(s, start, end, test, false) < 0;
    }

    @Override
    default boolean any(IntPredicate test, Textual s, int start, int end) {
        check().range("string-any", s, start, end);
        return Criteria.first(s, start, end, test, true) >= 0;
    }

    /** Remembers the last answer of a test. */
    final class Witness implements IntPredicate {
        private final IntFunction<?> test;
        private @Nullable Object last = true;

        private Witness(IntFunction<?> test) {
            this.test = test;
        }

        @Override
        public boolean test(int ch) {
            last = test.apply(ch);
            return last instanceof Boolean answer ? answer : last != null;
        }
    }
}
