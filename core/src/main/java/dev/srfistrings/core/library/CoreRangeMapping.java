package dev.srfistrings.core.library;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.RangeMapping;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.algorithms.CharBuilder;
import dev.srfistrings.core.algorithms.Scans;
import dev.srfistrings.core.algorithms.SimpleCase;
import dev.srfistrings.core.algorithms.Storages;
import java.util.function.IntUnaryOperator;

/** Each form that works in place computes its whole result first, so a callback that throws changes nothing. */
interface CoreRangeMapping extends RangeMapping, Library<MutableText> {
    @Override
    default MutableText upcase(Textual s, int start, int end) {
        return result(mapped("string-upcase", SimpleCase::upcase, s, start, end));
    }

    @Override
    default void upcaseInPlace(MutableText s, int start, int end) {
        s.replace(start, end, mapped("string-upcase!", SimpleCase::upcase, s, start, end));
    }

    @Override
    default MutableText downcase(Textual s, int start, int end) {
        return result(mapped("string-downcase", SimpleCase::downcase, s, start, end));
    }

    @Override
    default void downcaseInPlace(MutableText s, int start, int end) {
        s.replace(start, end, mapped("string-downcase!", SimpleCase::downcase, s, start, end));
    }

    @Override
    default MutableText titlecase(Textual s, int start, int end) {
        return result(mapped("string-titlecase", SimpleCase.titlecaser(), s, start, end));
    }

    @Override
    default void titlecaseInPlace(MutableText s, int start, int end) {
        s.replace(start, end, mapped("string-titlecase!", SimpleCase.titlecaser(), s, start, end));
    }

    @Override
    default MutableText reverse(Textual s, int start, int end) {
        return result(reversed("string-reverse", s, start, end));
    }

    @Override
    default void reverseInPlace(MutableText s, int start, int end) {
        s.replace(start, end, reversed("string-reverse!", s, start, end));
    }

    @Override
    default MutableText map(IntUnaryOperator mapper, Textual s, int start, int end) {
        return result(mapped("string-map", mapper, s, start, end));
    }

    @Override
    default void mapInPlace(IntUnaryOperator mapper, MutableText s, int start, int end) {
        s.replace(start, end, mapped("string-map!", mapper, s, start, end));
    }

    private KernelText mapped(String procedure, IntUnaryOperator mapper, Textual s, int start, int end) {
        check().range(procedure, s, start, end);
        CharBuilder chars = builder(procedure, end - start);
        Scans.forEach(s, start, end, ch -> chars.add(mapper.applyAsInt(ch)));
        return chars.toText(backend());
    }

    private KernelText reversed(String procedure, Textual s, int start, int end) {
        check().range(procedure, s, start, end);
        CharBuilder chars = builder(procedure, end - start);
        chars.add(Storages.of(s), start, end);
        chars.reverseFrom(0);
        return chars.toText(backend());
    }
}
