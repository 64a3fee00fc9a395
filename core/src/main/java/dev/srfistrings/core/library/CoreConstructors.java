package dev.srfistrings.core.library;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Constructors;
import dev.srfistrings.core.algorithms.CharBuilder;
import dev.srfistrings.core.algorithms.Scans;
import java.util.ArrayList;
import java.util.List;

interface CoreConstructors<R extends Textual> extends Constructors<R>, CoreTabulation<R> {
    @Override
    default R of(int... chars) {
        return tabulate("string", index -> chars[index], chars.length);
    }

    @Override
    default List<Integer> toList(Textual s, int start, int end) {
        check().range("string->list", s, start, end);
        List<Integer> chars = new ArrayList<>(end - start);
        Scans.forEach(s, start, end, chars::add);
        return chars;
    }

    default R listToString(List<Integer> chars, int start, int end) {
        check().range("list->string", start, end, chars.size());
        CharBuilder text = builder("list->string", end - start);
        chars.subList(start, end).forEach(text::add);
        return result(text.toText(backend()));
    }
}
