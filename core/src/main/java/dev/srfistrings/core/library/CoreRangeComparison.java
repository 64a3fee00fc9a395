package dev.srfistrings.core.library;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.CaselessComparison;
import dev.srfistrings.api.sections.RangeComparison;
import dev.srfistrings.core.order.Comparisons;
import dev.srfistrings.core.reading.Storages;
import dev.srfistrings.core.reading.Walk;
import dev.srfistrings.core.unicode.SimpleCase;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

interface CoreRangeComparison extends RangeComparison, CaselessComparison, CoreAffixes<MutableText> {
    @Override
    default <T extends @Nullable Object> T compare(
            Textual s1,
            Textual s2,
            IntFunction<T> ifLess,
            IntFunction<T> ifEqual,
            IntFunction<T> ifGreater,
            int start1,
            int end1,
            int start2,
            int end2) {
        return compare(
                "string-compare", Comparisons.EXACT, s1, s2, ifLess, ifEqual, ifGreater, start1, end1, start2, end2);
    }

    @Override
    default boolean isEqual(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return areEqual("string=", s1, s2, start1, end1, start2, end2);
    }

    @Override
    default boolean isNotEqual(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return !areEqual("string<>", s1, s2, start1, end1, start2, end2);
    }

    @Override
    default boolean isLess(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return order("string<", s1, s2, start1, end1, start2, end2) < 0;
    }

    @Override
    default boolean isGreater(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return order("string>", s1, s2, start1, end1, start2, end2) > 0;
    }

    @Override
    default boolean isLessOrEqual(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return order("string<=", s1, s2, start1, end1, start2, end2) <= 0;
    }

    @Override
    default boolean isGreaterOrEqual(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return order("string>=", s1, s2, start1, end1, start2, end2) >= 0;
    }

    @Override
    default <T extends @Nullable Object> T compareCi(
            Textual s1,
            Textual s2,
            IntFunction<T> ifLess,
            IntFunction<T> ifEqual,
            IntFunction<T> ifGreater,
            int start1,
            int end1,
            int start2,
            int end2) {
        return compare(
                "string-compare-ci",
                Comparisons.CASELESS,
                s1,
                s2,
                ifLess,
                ifEqual,
                ifGreater,
                start1,
                end1,
                start2,
                end2);
    }

    @Override
    default boolean isEqualCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return areEqualCi("string-ci=", s1, s2, start1, end1, start2, end2);
    }

    @Override
    default boolean isNotEqualCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return !areEqualCi("string-ci<>", s1, s2, start1, end1, start2, end2);
    }

    @Override
    default boolean isLessCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return orderCi("string-ci<", s1, s2, start1, end1, start2, end2) < 0;
    }

    @Override
    default boolean isGreaterCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return orderCi("string-ci>", s1, s2, start1, end1, start2, end2) > 0;
    }

    @Override
    default boolean isLessOrEqualCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return orderCi("string-ci<=", s1, s2, start1, end1, start2, end2) <= 0;
    }

    @Override
    default boolean isGreaterOrEqualCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return orderCi("string-ci>=", s1, s2, start1, end1, start2, end2) >= 0;
    }

    private boolean areEqual(String procedure, Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        check().ranges(procedure, s1, s2, start1, end1, start2, end2);
        return end1 - start1 == end2 - start2
                && order(Storages.of(s1), start1, end1, Storages.of(s2), start2, end2) == 0;
    }

    private boolean areEqualCi(String procedure, Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        check().ranges(procedure, s1, s2, start1, end1, start2, end2);
        return end1 - start1 == end2 - start2
                && Comparisons.CASELESS.areEqual(Storages.of(s1), start1, Storages.of(s2), start2, end1 - start1);
    }

    private int order(String procedure, Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        check().ranges(procedure, s1, s2, start1, end1, start2, end2);
        return order(Storages.of(s1), start1, end1, Storages.of(s2), start2, end2);
    }

    private int orderCi(String procedure, Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        check().ranges(procedure, s1, s2, start1, end1, start2, end2);
        return Comparisons.CASELESS.compare(Storages.of(s1), start1, end1, Storages.of(s2), start2, end2);
    }

    private <T extends @Nullable Object> T compare(
            String procedure,
            Comparisons how,
            Textual s1,
            Textual s2,
            IntFunction<T> ifLess,
            IntFunction<T> ifEqual,
            IntFunction<T> ifGreater,
            int start1,
            int end1,
            int start2,
            int end2) {
        int common = prefixLength(procedure, how, s1, s2, start1, end1, start2, end2);
        int order = how.orderAt(Storages.of(s1), start1 + common, end1, Storages.of(s2), start2 + common, end2);
        return (order < 0 ? ifLess : order == 0 ? ifEqual : ifGreater).apply(start1 + common);
    }

    @Override
    default int hash(Textual s, int bound, int start, int end) {
        check().range("string-hash", s, start, end);
        return bounded("string-hash", backend().hash(Storages.of(s), start, end), bound);
    }

    @Override
    default int hashCi(Textual s, int bound, int start, int end) {
        check().range("string-hash-ci", s, start, end);
        int hash = 0;
        for (Walk walk = new Walk(Storages.of(s), start, end); walk.hasNext(); ) {
            hash = 31 * hash + SimpleCase.fold(walk.nextInt());
        }
        return bounded("string-hash-ci", hash, bound);
    }

    private int bounded(String procedure, int hash, int bound) {
        check().notNegative(procedure, "bound", bound);
        int positive = hash & Integer.MAX_VALUE;
        return bound == 0 ? positive : positive % bound;
    }
}
