package dev.srfistrings.core.algorithms;

import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.Textual;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * Visits the characters of a range. A callback may edit the mutable string that is being visited, so such a string is
 * read afresh for each character; everything else is read by runs.
 */
public final class Scans {
    private Scans() {}

    public static void forEach(Textual s, int start, int end, IntConsumer action) {
        if (s instanceof KernelText text) {
            forEachStored(text, start, end, action);
        } else {
            for (int index = start; index < end; index++) {
                action.accept(s.ref(index));
            }
        }
    }

    private static void forEachStored(Storage storage, int start, int end, IntConsumer action) {
        for (int index = start; index < end; ) {
            Run run = storage.run(index, end);
            run.forEach(action);
            index += run.length();
        }
    }

    /** Returns the first index in the range at which {@code test} answers {@code wanted}, or -1. */
    public static int first(Textual s, int start, int end, IntPredicate test, boolean wanted) {
        if (test instanceof CharSet set) {
            return wanted && set.onlyChar() >= 0
                    ? CharSearch.first(Storages.of(s), start, end, set.onlyChar())
                    : firstStored(Storages.of(s), start, end, set, wanted);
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

    static int firstStored(Storage storage, int start, int end, IntPredicate test, boolean wanted) {
        for (int index = start; index < end; ) {
            Run run = Storages.runToScan(storage, index, end, index - start);
            int passed = RunLoops.countUntil(run, test, wanted);
            index += passed;
            if (passed < run.length()) {
                return index;
            }
        }
        return -1;
    }

    /** Returns the last index in the range at which {@code test} answers {@code wanted}, or -1. */
    public static int last(Textual s, int start, int end, IntPredicate test, boolean wanted) {
        for (int index = end - 1; index >= start; index--) {
            if (test.test(s.ref(index)) == wanted) {
                return index;
            }
        }
        return -1;
    }

    public static int[] toArray(Storage storage, int start, int end) {
        int[] chars = new int[end - start];
        forEachStored(storage, start, end, new IntConsumer() {
            private int filled;

            @Override
            public void accept(int ch) {
                chars[filled++] = ch;
            }
        });
        return chars;
    }

    /** Returns the hash of the range that {@link Textual#hash} defines. */
    public static int hash(Storage storage, int start, int end) {
        int hash = 0;
        for (int index = start; index < end; ) {
            Run run = storage.run(index, end);
            hash = RunLoops.hash(run, hash);
            index += run.length();
        }
        return hash;
    }
}
