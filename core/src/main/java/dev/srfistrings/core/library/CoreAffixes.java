package dev.srfistrings.core.library;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Affixes;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.order.Comparisons;
import dev.srfistrings.core.order.FlatAffixes;
import dev.srfistrings.core.reading.Storages;

interface CoreAffixes<R extends Textual> extends Affixes, Library<R> {
    @Override
    default int prefixLength(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return prefixLength("string-prefix-length", Comparisons.EXACT, s1, s2, start1, end1, start2, end2);
    }

    @Override
    default int suffixLength(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return suffixLength("string-suffix-length", Comparisons.EXACT, s1, s2, start1, end1, start2, end2);
    }

    @Override
    default boolean isPrefix(Textual s1, Textual s2) {
        if (Storages.of(s1) instanceof FlatText affix && Storages.of(s2) instanceof FlatText text) {
            return FlatAffixes.isPrefix(affix, text);
        }
        return isPrefix(s1, s2, 0, s1.length(), 0, s2.length());
    }

    @Override
    default boolean isPrefix(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return prefixLength("string-prefix?", Comparisons.EXACT, s1, s2, start1, end1, start2, end2) == end1 - start1;
    }

    @Override
    default boolean isSuffix(Textual s1, Textual s2) {
        if (Storages.of(s1) instanceof FlatText affix && Storages.of(s2) instanceof FlatText text) {
            return FlatAffixes.isSuffix(affix, text);
        }
        return isSuffix(s1, s2, 0, s1.length(), 0, s2.length());
    }

    @Override
    default boolean isSuffix(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return suffixLength("string-suffix?", Comparisons.EXACT, s1, s2, start1, end1, start2, end2) == end1 - start1;
    }

    default int prefixLength(
            String procedure, Comparisons how, Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        check().ranges(procedure, s1, s2, start1, end1, start2, end2);
        return how.commonPrefix(
                Storages.of(s1), start1, Storages.of(s2), start2, Math.min(end1 - start1, end2 - start2));
    }

    default int suffixLength(
            String procedure, Comparisons how, Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        check().ranges(procedure, s1, s2, start1, end1, start2, end2);
        return how.commonSuffix(Storages.of(s1), end1, Storages.of(s2), end2, Math.min(end1 - start1, end2 - start2));
    }
}
