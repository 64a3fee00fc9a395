package dev.srfistrings.core.library;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Tabulation;
import dev.srfistrings.core.algorithms.CharBuilder;
import java.util.List;
import java.util.function.IntUnaryOperator;

interface CoreTabulation<R extends Textual> extends Tabulation<R>, Library<R> {
    @Override
    default R tabulate(IntUnaryOperator charAtIndex, int length) {
        return tabulate("string-tabulate", charAtIndex, length);
    }

    default R tabulate(String procedure, IntUnaryOperator charAtIndex, int length) {
        CharBuilder chars = builder(procedure, length);
        for (int index = 0; index < length; index++) {
            chars.add(charAtIndex.applyAsInt(index));
        }
        return result(chars.toText(backend()));
    }

    @Override
    default R fromReversedList(List<Integer> chars) {
        CharBuilder reversed = builder("reverse-list->string", chars.size());
        chars.forEach(reversed::add);
        reversed.reverseFrom(0);
        return result(reversed.toText(backend()));
    }
}
