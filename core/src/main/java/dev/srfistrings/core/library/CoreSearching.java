package dev.srfistrings.core.library;

import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Searching;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.reading.Storages;
import dev.srfistrings.core.search.CharSearch;
import dev.srfistrings.core.search.Criteria;
import dev.srfistrings.core.search.Phrases;
import java.util.function.IntPredicate;

interface CoreSearching<R extends Textual> extends Searching, Library<R> {
    @Override
    default int index(Textual s, IntPredicate criterion) {
        return criterion instanceof CharSet set
                        && Storages.of(s) instanceof FlatText text
                        && CharSearch.isQuick(text, set.onlyChar())
                ? CharSearch.firstQuickly(text, set.onlyChar())
                : index(s, criterion, 0, s.length());
    }

    @Override
    default int index(Textual s, IntPredicate criterion, int start, int end) {
        check().range("string-index", s, start, end);
        return Criteria.first(s, start, end, criterion, true);
    }

    @Override
    default int indexRight(Textual s, IntPredicate criterion, int start, int end) {
        check().range("string-index-right", s, start, end);
        return Criteria.last(s, start, end, criterion, true);
    }

    @Override
    default int skip(Textual s, IntPredicate criterion, int start, int end) {
        check().range("string-skip", s, start, end);
        return Criteria.first(s, start, end, criterion, false);
    }

    @Override
    default int skipRight(Textual s, IntPredicate criterion, int start, int end) {
        check().range("string-skip-right", s, start, end);
        return Criteria.last(s, start, end, criterion, false);
    }

    @Override
    default int contains(Textual s1, Textual s2) {
        int start = Storages.of(s1) instanceof FlatText text
                        && Storages.of(s2) instanceof FlatText pattern
                        && !overrides().hasOwnSearch()
                ? Phrases.earliestStart(text, pattern)
                : 0;
        return start < 0 ? -1 : contains(s1, s2, start, s1.length(), 0, s2.length());
    }

    @Override
    default int contains(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        check().ranges("string-contains", s1, s2, start1, end1, start2, end2);
        return backend().indexOf(Storages.of(s1), start1, end1, Storages.of(s2), start2, end2);
    }
}
