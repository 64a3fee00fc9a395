package dev.srfistrings.core.library;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.CaselessSearching;
import dev.srfistrings.core.order.Comparisons;
import dev.srfistrings.core.reading.Storages;
import dev.srfistrings.core.search.Phrases;

interface CoreCaselessSearching extends CaselessSearching, CoreAffixes<MutableText> {
    @Override
    default int prefixLengthCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return prefixLength("string-prefix-length-ci", Comparisons.CASELESS, s1, s2, start1, end1, start2, end2);
    }

    @Override
    default int suffixLengthCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return suffixLength("string-suffix-length-ci", Comparisons.CASELESS, s1, s2, start1, end1, start2, end2);
    }

    @Override
    default boolean isPrefixCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return prefixLength("string-prefix-ci?", Comparisons.CASELESS, s1, s2, start1, end1, start2, end2)
                == end1 - start1;
    }

    @Override
    default boolean isSuffixCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        return suffixLength("string-suffix-ci?", Comparisons.CASELESS, s1, s2, start1, end1, start2, end2)
                == end1 - start1;
    }

    @Override
    default int containsCi(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        check().ranges("string-contains-ci", s1, s2, start1, end1, start2, end2);
        return Phrases.firstCaseless(Storages.of(s1), start1, end1, Storages.of(s2), start2, end2);
    }
}
