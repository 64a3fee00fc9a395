package dev.srfistrings.core.algorithms;

import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.bytes.Scanners;

/** Turns a byte offset, as a search or a comparison finds it, back into an index. */
final class Offsets {
    /** Beyond this, twenty look-ups in a backend's index beat counting. */
    private static final int MOST_COUNTED_BYTES = 1024;

    private Offsets() {}

    /** Returns the index of the character that holds a byte of {@code run}, which starts at {@code runStart}. */
    static int indexOfByte(Storage storage, int runStart, Run run, int byteOffset) {
        int distanceBytes = byteOffset - run.fromByte();
        if (run.encoding() != Encoding.UTF8) {
            return runStart + (distanceBytes >> run.encoding().shift());
        }
        if (distanceBytes <= MOST_COUNTED_BYTES || run.bytes() != storage.utf8Bytes()) {
            return runStart + Scanners.BEST.countUtf8(run.bytes(), run.fromByte(), byteOffset + 1) - 1;
        }
        return bisect(storage, runStart, runStart + Math.min(distanceBytes, run.length() - 1), byteOffset);
    }

    private static int bisect(Storage storage, int lowest, int highest, int byteOffset) {
        int low = lowest;
        int high = highest;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (storage.utf8Offset(middle) <= byteOffset) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
