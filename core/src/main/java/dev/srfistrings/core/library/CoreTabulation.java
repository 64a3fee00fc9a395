package dev.srfistrings.core.library;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Tabulation;
import dev.srfistrings.core.building.CharBuilder;
import java.util.List;
import java.util.function.IntUnaryOperator;

interface CoreTabulation<R extends Textual> extends Tabulation<R>, Library<R> {
    @Override
    default R tabulate(IntUnaryOperator charAtIndex, int length) {
        CharBuilder chars = builder("string-tabulate", length);
        for (int index = 0; index < length; index++) {
            chars.add(charAtIndex.applyAsInt(index));
        }
        return result(chars.toText(maker()));
    }

    @Override
    default R fromReversedList(List<Integer> chars) {
        CharBuilder reversed = builder("reverse-list->string", chars.size());
        for (int ch : chars) {
            reversed.add(ch);
        }
        reversed.reverseFrom(0);
        return result(reversed.toText(maker()));
    }
}
