package dev.srfistrings.core.reading;

import dev.srfistrings.api.Textual;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.runs.RunLoops;
import java.util.PrimitiveIterator;
import java.util.function.IntConsumer;

/** Visits all the characters of a range. */
public final class Scans {
    private Scans() {}

    /** The action may edit a mutable string, which is therefore read afresh for each character. */
    public static void forEach(Textual s, int start, int end, IntConsumer action) {
        if (s instanceof FlatText flat) {
            RunLoops.forEach(flat.encoding(), flat.bytes(), flat.offsetOf(start), flat.offsetOf(end), action);
        } else if (s instanceof KernelText text) {
            for (int index = start; index < end; ) {
                Run run = text.run(index, end);
                run.forEach(action);
                index += run.length();
            }
        } else {
            for (PrimitiveIterator.OfInt walk = s.walk(start, end); walk.hasNext(); ) {
                action.accept(walk.nextInt());
            }
        }
    }

    public static int[] toArray(Storage storage, int start, int end) {
        int[] chars = new int[end - start];
        Walk walk = new Walk(storage, start, end);
        for (int slot = 0; slot < chars.length; slot++) {
            chars[slot] = walk.nextInt();
        }
        return chars;
    }

    /** Returns the hash of the range that {@link Textual#hash} defines. */
    public static int hash(Storage storage, int start, int end) {
        if (storage instanceof FlatText flat) {
            return RunLoops.hash(flat.encoding(), flat.bytes(), flat.offsetOf(start), flat.offsetOf(end), 0);
        }
        int hash = 0;
        for (int index = start; index < end; ) {
            Run run = storage.run(index, end);
            hash = RunLoops.hash(run.encoding(), run.bytes(), run.fromByte(), run.toByte(), hash);
            index += run.length();
        }
        return hash;
    }
}
