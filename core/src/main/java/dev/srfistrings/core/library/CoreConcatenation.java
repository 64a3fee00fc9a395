package dev.srfistrings.core.library;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Concatenation;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.building.Repeats;
import dev.srfistrings.core.reading.Storages;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

interface CoreConcatenation<R extends Textual> extends Concatenation<R>, CoreJoining<R> {
    @Override
    default R append(Textual first, Textual second) {
        Storage left = Storages.of(first);
        Storage right = Storages.of(second);
        check().resultLength("string-append", (long) left.length() + right.length());
        return result(backend().concat(left, right));
    }

    @Override
    default R append(Textual... strings) {
        return strings.length == 2 ? append(strings[0], strings[1]) : concatenate("string-append", strings);
    }

    @Override
    default R concatenateReverse(List<? extends Textual> strings, Textual s, int end) {
        return concatenateReverse("string-concatenate-reverse", strings, s, end);
    }

    default R concatenateReverse(String procedure, List<? extends Textual> strings, Textual s, int end) {
        check().upTo(procedure, "end", end, s.length());
        check().resultLength(procedure, totalLength(strings) + end);
        Object[] parts = strings.toArray(new Object[strings.size() + 1]);
        Collections.reverse(Arrays.asList(parts).subList(0, strings.size()));
        parts[strings.size()] = shared(s, 0, end);
        return concatenate(procedure, parts);
    }

    @Override
    default R replace(Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        Storage base = Storages.of(s1);
        Storage source = Storages.of(s2);
        check().range("string-replace", start1, end1, base.length());
        check().range("string-replace", start2, end2, source.length());
        check().resultLength("string-replace", (long) base.length() - (end1 - start1) + (end2 - start2));
        return result(backend().splice(base, start1, end1, source, start2, end2));
    }

    /** Returns the characters from {@code from} up to {@code to} of the range, repeated without end. */
    default R replicate(String procedure, Textual s, int from, long to, int start, int end) {
        check().range(procedure, s, start, end);
        if (from > to) {
            throw check().illegal(procedure, "from, " + from + ", is greater than to, " + to);
        }
        if (start == end && from < to) {
            throw check().illegal(procedure, "an empty range cannot fill the positions from " + from + " to " + to);
        }
        int length = check().resultLength(procedure, to - from);
        return result(Repeats.ofRange(maker(), Storages.of(s), start, end, from, length));
    }

    default R rotate(String procedure, Textual s, int from) {
        return replicate(procedure, s, from, (long) from + s.length(), 0, s.length());
    }
}
