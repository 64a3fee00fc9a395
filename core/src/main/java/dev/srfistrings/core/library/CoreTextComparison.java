package dev.srfistrings.core.library;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.PairComparison;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.casing.FoldedOrder;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.reading.Storages;
import java.util.function.BiPredicate;

interface CoreTextComparison<R extends Textual> extends PairComparison, Library<R> {
    @Override
    default boolean isEqual(Textual s1, Textual s2) {
        return areEqual(Storages.of(s1), Storages.of(s2));
    }

    @Override
    default boolean isEqual(Textual s1, Textual s2, Textual... more) {
        return chain(this::isEqual, s1, s2, more);
    }

    @Override
    default boolean isLess(Textual s1, Textual s2) {
        return order(Storages.of(s1), Storages.of(s2)) < 0;
    }

    @Override
    default boolean isLess(Textual s1, Textual s2, Textual... more) {
        return chain(this::isLess, s1, s2, more);
    }

    @Override
    default boolean isGreater(Textual s1, Textual s2) {
        return order(Storages.of(s1), Storages.of(s2)) > 0;
    }

    @Override
    default boolean isGreater(Textual s1, Textual s2, Textual... more) {
        return chain(this::isGreater, s1, s2, more);
    }

    @Override
    default boolean isLessOrEqual(Textual s1, Textual s2) {
        return order(Storages.of(s1), Storages.of(s2)) <= 0;
    }

    @Override
    default boolean isLessOrEqual(Textual s1, Textual s2, Textual... more) {
        return chain(this::isLessOrEqual, s1, s2, more);
    }

    @Override
    default boolean isGreaterOrEqual(Textual s1, Textual s2) {
        return order(Storages.of(s1), Storages.of(s2)) >= 0;
    }

    @Override
    default boolean isGreaterOrEqual(Textual s1, Textual s2, Textual... more) {
        return chain(this::isGreaterOrEqual, s1, s2, more);
    }

    @Override
    default boolean isEqualCi(Textual s1, Textual s2) {
        if (Storages.of(s1) instanceof FlatText first
                && Storages.of(s2) instanceof FlatText second
                && first.areBothAscii(second)
                && !overrides().foldsBeforeOrdering()) {
            return FoldedOrder.areEqualAscii(first, second);
        }
        return orderCi(Storages.of(s1), Storages.of(s2)) == 0;
    }

    @Override
    default boolean isEqualCi(Textual s1, Textual s2, Textual... more) {
        return chain(this::isEqualCi, s1, s2, more);
    }

    @Override
    default boolean isLessCi(Textual s1, Textual s2) {
        return orderCi(Storages.of(s1), Storages.of(s2)) < 0;
    }

    @Override
    default boolean isLessCi(Textual s1, Textual s2, Textual... more) {
        return chain(this::isLessCi, s1, s2, more);
    }

    @Override
    default boolean isGreaterCi(Textual s1, Textual s2) {
        return orderCi(Storages.of(s1), Storages.of(s2)) > 0;
    }

    @Override
    default boolean isGreaterCi(Textual s1, Textual s2, Textual... more) {
        return chain(this::isGreaterCi, s1, s2, more);
    }

    @Override
    default boolean isLessOrEqualCi(Textual s1, Textual s2) {
        return orderCi(Storages.of(s1), Storages.of(s2)) <= 0;
    }

    @Override
    default boolean isLessOrEqualCi(Textual s1, Textual s2, Textual... more) {
        return chain(this::isLessOrEqualCi, s1, s2, more);
    }

    @Override
    default boolean isGreaterOrEqualCi(Textual s1, Textual s2) {
        return orderCi(Storages.of(s1), Storages.of(s2)) >= 0;
    }

    @Override
    default boolean isGreaterOrEqualCi(Textual s1, Textual s2, Textual... more) {
        return chain(this::isGreaterOrEqualCi, s1, s2, more);
    }

    private int orderCi(Storage s1, Storage s2) {
        return overrides().foldsBeforeOrdering()
                ? order(backend().foldcase(s1), backend().foldcase(s2))
                : FoldedOrder.compare(s1, s2);
    }

    private static boolean chain(BiPredicate<Textual, Textual> relation, Textual s1, Textual s2, Textual[] more) {
        boolean holds = relation.test(s1, s2);
        for (int slot = 0; holds && slot < more.length; slot++) {
            holds = relation.test(slot == 0 ? s2 : more[slot - 1], more[slot]);
        }
        return holds;
    }
}
