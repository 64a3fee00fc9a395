package dev.srfistrings.core.library;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.TextComparison;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.algorithms.Storages;
import java.util.function.Function;

interface CoreTextComparison<R extends Textual> extends TextComparison, Library<R> {
    @Override
    default boolean isEqual(Textual s1, Textual s2, Textual... more) {
        return chain(Relation.EQUAL, Storages::of, s1, s2, more);
    }

    @Override
    default boolean isLess(Textual s1, Textual s2, Textual... more) {
        return chain(Relation.LESS, Storages::of, s1, s2, more);
    }

    @Override
    default boolean isGreater(Textual s1, Textual s2, Textual... more) {
        return chain(Relation.GREATER, Storages::of, s1, s2, more);
    }

    @Override
    default boolean isLessOrEqual(Textual s1, Textual s2, Textual... more) {
        return chain(Relation.LESS_OR_EQUAL, Storages::of, s1, s2, more);
    }

    @Override
    default boolean isGreaterOrEqual(Textual s1, Textual s2, Textual... more) {
        return chain(Relation.GREATER_OR_EQUAL, Storages::of, s1, s2, more);
    }

    @Override
    default boolean isEqualCi(Textual s1, Textual s2, Textual... more) {
        return chain(Relation.EQUAL, this::folded, s1, s2, more);
    }

    @Override
    default boolean isLessCi(Textual s1, Textual s2, Textual... more) {
        return chain(Relation.LESS, this::folded, s1, s2, more);
    }

    @Override
    default boolean isGreaterCi(Textual s1, Textual s2, Textual... more) {
        return chain(Relation.GREATER, this::folded, s1, s2, more);
    }

    @Override
    default boolean isLessOrEqualCi(Textual s1, Textual s2, Textual... more) {
        return chain(Relation.LESS_OR_EQUAL, this::folded, s1, s2, more);
    }

    @Override
    default boolean isGreaterOrEqualCi(Textual s1, Textual s2, Textual... more) {
        return chain(Relation.GREATER_OR_EQUAL, this::folded, s1, s2, more);
    }

    private Storage folded(Textual s) {
        return backend().foldcase(Storages.of(s));
    }

    private boolean chain(Relation relation, Function<Textual, Storage> key, Textual s1, Textual s2, Textual[] more) {
        Storage previous = key.apply(s1);
        for (int index = -1; index < more.length; index++) {
            Storage next = key.apply(index < 0 ? s2 : more[index]);
            if (!relation.holds(order(previous, 0, previous.length(), next, 0, next.length()))) {
                return false;
            }
            previous = next;
        }
        return true;
    }
}
