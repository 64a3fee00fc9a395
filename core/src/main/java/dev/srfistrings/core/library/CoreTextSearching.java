package dev.srfistrings.core.library;

import dev.srfistrings.api.Grammar;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.TextSearching;
import dev.srfistrings.core.reading.Storages;
import java.util.List;

interface CoreTextSearching<R extends Textual> extends TextSearching, CoreSearching<R> {
    @Override
    default int containsRight(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        check().ranges("string-contains-right", s1, s2, start1, end1, start2, end2);
        return backend().lastIndexOf(Storages.of(s1), start1, end1, Storages.of(s2), start2, end2);
    }

    @Override
    default List<Text> split(Textual s, Textual delimiter, Grammar grammar, int limit, int start, int end) {
        check().range("string-split", s, start, end);
        return Splitting.split(this, text -> text, s, delimiter, grammar, limit, start, end);
    }
}
