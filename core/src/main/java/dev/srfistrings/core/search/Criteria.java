package dev.srfistrings.core.search;

import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.Textual;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.reading.Storages;
import dev.srfistrings.core.reading.Walk;
import java.util.PrimitiveIterator;
import java.util.function.IntPredicate;

/**
 * Finds and counts the characters that meet a criterion. One that is the user's code may edit a mutable string, which is
 * then read afresh for each character. A {@link CharSet} has loops of its own, in which the JIT sees no other class.
 */
public final class Criteria {
    private Criteria() {}

    /** Returns the first index in the range at which {@code test} answers {@code wanted}, or -1. */
    public static int first(Textual s, int start, int end, IntPredicate test, boolean wanted) {
        if (test instanceof CharSet set) {
            return wanted && set.onlyChar() >= 0
                    ? CharSearch.first(Storages.of(s), start, end, set.onlyChar())
                    : firstInSet(Storages.of(s), start, end, set, wanted);
        }
        if (s instanceof KernelText text) {
            return firstStored(text, start, end, test, wanted);
        }
        for (int index = start; index < end; index++) {
            if (test.test(s.ref(index)) == wanted) {
                return index;
            }
        }
        return -1;
    }

    private static int firstInSet(Storage storage, int start, int end, CharSet set, boolean wanted) {
        if (!(storage instanceof FlatText flat)) {
            return firstStored(storage, start, end, set, wanted);
        }
        for (int index = start, offset = flat.offsetOf(start); index < end; index++, offset = flat.next(offset)) {
            if (set.test(flat.read(offset)) == wanted) {
                return index;
            }
        }
        return -1;
    }

    static int firstStored(Storage storage, int start, int end, IntPredicate test, boolean wanted) {
        Walk walk = new Walk(storage, start, end);
        for (int index = start; index < end; index++) {
            if (test.test(walk.nextInt()) == wanted) {
                return index;
            }
        }
        return -1;
    }

    /** Returns the last index in the range at which {@code test} answers {@code wanted}, or -1. */
    public static int last(Textual s, int start, int end, IntPredicate test, boolean wanted) {
        if (test instanceof CharSet set && Storages.of(s) instanceof FlatText flat) {
            return wanted && set.onlyChar() >= 0 && set.onlyChar() <= 0x7F
                    ? CharSearch.lastAscii(flat, start, end, set.onlyChar())
                    : lastInSet(flat, start, end, set, wanted);
        }
        for (int index = end - 1; index >= start; index--) {
            if (test.test(s.ref(index)) == wanted) {
                return index;
            }
        }
        return -1;
    }

    private static int lastInSet(FlatText flat, int start, int end, CharSet set, boolean wanted) {
        for (int index = end - 1, offset = flat.offsetOf(end); index >= start; index--) {
            offset = flat.previous(offset);
            if (set.test(flat.read(offset)) == wanted) {
                return index;
            }
        }
        return -1;
    }

    /** Returns how many characters of the range meet {@code test}. */
    public static int count(Textual s, int start, int end, IntPredicate test) {
        int count = 0;
        if (test instanceof CharSet set) {
            for (Walk walk = new Walk(Storages.of(s), start, end); walk.hasNext(); ) {
                count += set.test(walk.nextInt()) ? 1 : 0;
            }
        } else {
            for (PrimitiveIterator.OfInt walk = s.walk(start, end); walk.hasNext(); ) {
                count += test.test(walk.nextInt()) ? 1 : 0;
            }
        }
        return count;
    }
}
