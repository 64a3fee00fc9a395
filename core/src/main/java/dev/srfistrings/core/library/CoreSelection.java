package dev.srfistrings.core.library;

import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Selection;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.building.Repeats;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.reading.Storages;
import dev.srfistrings.core.search.Criteria;
import java.util.function.IntPredicate;

interface CoreSelection<R extends Textual> extends Selection<R>, CoreTaking<R> {
    @Override
    default int length(Textual s) {
        return s.length();
    }

    @Override
    default int ref(Textual s, int index) {
        check().index("string-ref", index, s.length());
        return s.ref(index);
    }

    default R checkedSlice(String procedure, Textual s, int start, int end) {
        check().range(procedure, s, start, end);
        return slice(s, start, end);
    }

    @Override
    default R pad(Textual s, int length, int fill, int start, int end) {
        int missing = missingChars("string-pad", s, length, fill, start, end);
        return missing <= 0 ? slice(s, end - length, end) : padded(s, start, end, fill, missing, true);
    }

    @Override
    default R padRight(Textual s, int length, int fill, int start, int end) {
        int missing = missingChars("string-pad-right", s, length, fill, start, end);
        return missing <= 0 ? slice(s, start, start + length) : padded(s, start, end, fill, missing, false);
    }

    private R padded(Textual s, int start, int end, int fill, int count, boolean onLeft) {
        Storage source = Storages.of(s);
        if (source instanceof FlatText flat && maker().makesFlatTexts()) {
            return result(Repeats.padded(maker(), flat, start, end, fill, count, onLeft));
        }
        int at = onLeft ? count : 0;
        return result(backend().splice(Repeats.ofChar(maker(), fill, count), at, at, source, start, end));
    }

    private int missingChars(String procedure, Textual s, int length, int fill, int start, int end) {
        check().range(procedure, s, start, end);
        check().character(procedure, fill);
        return check().resultLength(procedure, length) - (end - start);
    }

    // A criterion may shorten the string, so each trim checks its range again before it copies.

    @Override
    default R trim(Textual s, IntPredicate criterion, int start, int end) {
        check().range("string-trim", s, start, end);
        return checkedSlice("string-trim", s, keptStart(s, criterion, start, end), end);
    }

    @Override
    default R trimRight(Textual s, IntPredicate criterion, int start, int end) {
        check().range("string-trim-right", s, start, end);
        return checkedSlice("string-trim-right", s, start, keptEnd(s, criterion, start, end));
    }

    @Override
    default R trimBoth(Textual s, IntPredicate criterion, int start, int end) {
        check().range("string-trim-both", s, start, end);
        if (criterion instanceof CharSet set
                && Storages.of(s) instanceof FlatText flat
                && start < end
                && !set.test(flat.read(flat.offsetOf(start)))
                && !set.test(flat.read(flat.previous(flat.offsetOf(end))))) {
            return slice(s, start, end);
        }
        int keptStart = keptStart(s, criterion, start, end);
        return checkedSlice("string-trim-both", s, keptStart, keptEnd(s, criterion, keptStart, end));
    }

    private static int keptStart(Textual s, IntPredicate criterion, int start, int end) {
        int firstKept = Criteria.first(s, start, end, criterion, false);
        return firstKept < 0 ? end : firstKept;
    }

    private static int keptEnd(Textual s, IntPredicate criterion, int start, int end) {
        return Math.max(start, Criteria.last(s, start, end, criterion, false) + 1);
    }
}
