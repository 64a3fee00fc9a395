package dev.srfistrings.core.library;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.RangeMapping;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.building.CharBuilder;
import dev.srfistrings.core.building.Copies;
import dev.srfistrings.core.casing.FullCase;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.reading.Storages;
import dev.srfistrings.core.reading.Walk;
import dev.srfistrings.core.unicode.FullMapping;
import dev.srfistrings.core.unicode.SimpleCase;
import java.util.PrimitiveIterator;
import java.util.function.IntUnaryOperator;

/** Each form that works in place computes its whole result first, so a callback that throws changes nothing. */
interface CoreRangeMapping extends RangeMapping, Library<MutableText> {
    @Override
    default MutableText upcase(Textual s, int start, int end) {
        return result(recased("string-upcase", FullMapping.UPPER, s, start, end));
    }

    @Override
    default void upcaseInPlace(MutableText s, int start, int end) {
        s.replace(start, end, recased("string-upcase!", FullMapping.UPPER, s, start, end));
    }

    @Override
    default MutableText downcase(Textual s, int start, int end) {
        return result(recased("string-downcase", FullMapping.LOWER, s, start, end));
    }

    @Override
    default void downcaseInPlace(MutableText s, int start, int end) {
        s.replace(start, end, recased("string-downcase!", FullMapping.LOWER, s, start, end));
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

    private KernelText recased(String procedure, FullMapping mapping, Textual s, int start, int end) {
        check().range(procedure, s, start, end);
        Storage source = Storages.of(s);
        if (source instanceof FlatText flat
                && flat.isAscii()
                && end - start == flat.length()
                && maker().makesFlatTexts()) {
            return shared(FullCase.ofAscii(maker(), flat, mapping), 0, end);
        }
        CharBuilder chars = builder(procedure, end - start);
        for (Walk walk = new Walk(source, start, end); walk.hasNext(); ) {
            int ch = walk.nextInt();
            chars.add(mapping == FullMapping.UPPER ? SimpleCase.upcase(ch) : SimpleCase.downcase(ch));
        }
        return chars.toText(maker());
    }

    private KernelText mapped(String procedure, IntUnaryOperator mapper, Textual s, int start, int end) {
        check().range(procedure, s, start, end);
        CharBuilder chars = builder(procedure, end - start);
        for (PrimitiveIterator.OfInt walk = s.walk(start, end); walk.hasNext(); ) {
            chars.add(mapper.applyAsInt(walk.nextInt()));
        }
        return chars.toText(maker());
    }

    private KernelText reversed(String procedure, Textual s, int start, int end) {
        check().range(procedure, s, start, end);
        if (Storages.of(s) instanceof FlatText flat
                && end - start == flat.length()
                && backend().owns(flat)) {
            return Copies.reversed(maker(), flat);
        }
        CharBuilder chars = builder(procedure, end - start);
        chars.add(Storages.of(s), start, end);
        chars.reverseFrom(0);
        return chars.toText(maker());
    }
}
