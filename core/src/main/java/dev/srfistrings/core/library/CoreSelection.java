package dev.srfistrings.core.library;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Selection;
import dev.srfistrings.core.algorithms.Copies;
import dev.srfistrings.core.algorithms.Scans;
import dev.srfistrings.core.algorithms.Storages;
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
        return missing <= 0
                ? slice(s, end - length, end)
                : result(backend()
                        .splice(
                                Copies.repeated(backend(), fill, missing),
                                missing,
                                missing,
                                Storages.of(s),
                                start,
                                end));
    }

    @Override
    default R padRight(Textual s, int length, int fill, int start, int end) {
        int missing = missingChars("string-pad-right", s, length, fill, start, end);
        return missing <= 0
                ? slice(s, start, start + length)
                : result(backend().splice(Copies.repeated(backend(), fill, missing), 0, 0, Storages.of(s), start, end));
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
        int keptStart = keptStart(s, criterion, start, end);
        return checkedSlice("string-trim-both", s, keptStart, keptEnd(s, criterion, keptStart, end));
    }

    private static int keptStart(Textual s, IntPredicate criterion, int start, int end) {
        int firstKept = Scans.first(s, start, end, criterion, false);
        return firstKept < 0 ? end : firstKept;
    }

    private static int keptEnd(Textual s, IntPredicate criterion, int start, int end) {
        return Math.max(start, Scans.last(s, start, end, criterion, false) + 1);
    }
}
