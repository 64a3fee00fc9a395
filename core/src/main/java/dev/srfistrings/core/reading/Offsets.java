package dev.srfistrings.core.reading;

import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.bytes.Scanners;
import dev.srfistrings.core.bytes.Utf8;
import dev.srfistrings.core.flat.FlatText;

/** Turns a byte offset, as a search or a comparison finds it, back into an index. */
public final class Offsets {
    /** Beyond this, a few look-ups in a backend's index beat counting. */
    private static final int MOST_COUNTED_BYTES = 256;

    private static final int MOST_BYTES_PER_CHAR = 4;

    private Offsets() {}

    /** Returns the index of the character that holds a byte of {@code run}, which starts at {@code runStart}. */
    public static int indexOfByte(Storage storage, int runStart, Run run, int byteOffset) {
        if (run.encoding() != Encoding.UTF8) {
            return runStart + ((byteOffset - run.fromByte()) >> run.encoding().shift());
        }
        return run.bytes() == storage.utf8Bytes()
                ? indexInUtf8(storage, run.bytes(), runStart, run.fromByte(), byteOffset)
                : runStart + Scanners.countUtf8(run.bytes(), run.fromByte(), byteOffset + 1) - 1;
    }

    /** Returns the index of the character that holds a byte, given that {@code start} lies before it at {@code fromByte}. */
    public static int indexOfByte(FlatText text, int start, int fromByte, int byteOffset) {
        return text.isUtf8()
                ? indexInUtf8(text, text.bytes(), start, fromByte, byteOffset)
                : byteOffset >> text.shift();
    }

    /** Leaps ahead by as many characters as surely lie before the byte, until the rest is quick to count. */
    private static int indexInUtf8(Storage storage, byte[] bytes, int start, int fromByte, int byteOffset) {
        int index = start;
        int offset = fromByte;
        while (byteOffset - offset > MOST_COUNTED_BYTES) {
            index += (byteOffset - offset) / MOST_BYTES_PER_CHAR;
            offset = storage.utf8Offset(index);
        }
        return index + Utf8.count(bytes, offset, byteOffset + 1) - 1;
    }
}
