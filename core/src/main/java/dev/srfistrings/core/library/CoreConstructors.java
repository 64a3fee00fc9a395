package dev.srfistrings.core.library;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Constructors;
import dev.srfistrings.core.building.CharBuilder;
import dev.srfistrings.core.reading.Storages;
import dev.srfistrings.core.reading.Walk;
import java.util.ArrayList;
import java.util.List;

interface CoreConstructors<R extends Textual> extends Constructors<R>, CoreTabulation<R> {
    @Override
    default R of(int... chars) {
        return ofChars("string", chars, 0, chars.length);
    }

    @Override
    default List<Integer> toList(Textual s, int start, int end) {
        check().range("string->list", s, start, end);
        List<Integer> chars = new ArrayList<>(end - start);
        for (Walk walk = new Walk(Storages.of(s), start, end); walk.hasNext(); ) {
            chars.add(walk.nextInt());
        }
        return chars;
    }

    default R listToString(List<Integer> chars, int start, int end) {
        check().range("list->string", start, end, chars.size());
        CharBuilder text = builder("list->string", end - start);
        for (int ch : end - start == chars.size() ? chars : chars.subList(start, end)) {
            text.add(ch);
        }
        return result(text.toText(maker()));
    }

    default R ofChars(String procedure, int[] chars, int start, int end) {
        CharBuilder text = builder(procedure, end - start);
        for (int index = start; index < end; index++) {
            text.add(chars[index]);
        }
        return result(text.toText(maker()));
    }
}
