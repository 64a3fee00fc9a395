package dev.srfistrings.core.reading;

import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.bytes.Utf8;
import dev.srfistrings.core.bytes.Words;
import dev.srfistrings.core.flat.FlatText;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;

/**
 * Reads a range in order, run by run. The caller owns the loop, and one class serves every backend, so the JIT can inline
 * each step and keep the fields in registers. The storage must not change meanwhile.
 */
public final class Walk implements PrimitiveIterator.OfInt {
    private static final byte[] NO_BYTES = {};

    private final Storage storage;
    private final int start;
    private final int end;
    private int index;
    private int runEnd;
    private byte[] bytes;
    private int offset;

    /** 0 for UTF-8. */
    private int widthBytes;

    public Walk(Storage storage, int start, int end) {
        this.storage = storage;
        this.start = start;
        this.end = end;
        index = start;
        if (storage instanceof FlatText flat) {
            runEnd = end;
            bytes = flat.bytes();
            offset = flat.offsetOf(start);
            widthBytes = flat.isUtf8() ? 0 : 1 << flat.shift();
        } else {
            runEnd = start;
            bytes = NO_BYTES;
        }
    }

    @Override
    public boolean hasNext() {
        return index < end;
    }

    @Override
    public int nextInt() {
        if (index >= runEnd) {
            Run run = runAt(storage, index, end, index - start);
            runEnd = index + run.length();
            bytes = run.bytes();
            offset = run.fromByte();
            widthBytes =
                    run.encoding() == Encoding.UTF8 ? 0 : 1 << run.encoding().shift();
        }
        index++;
        int at = offset;
        if (widthBytes == 0) {
            int ch = Utf8.read(bytes, at);
            offset = Utf8.next(bytes, at);
            return ch;
        }
        offset = at + widthBytes;
        return widthBytes == 1
                ? bytes[at] & 0xFF
                : widthBytes == 2 ? Words.getChar(bytes, at) : Words.getInt(bytes, at);
    }

    /** It is static so that the walk does not escape into it. */
    private static Run runAt(Storage storage, int index, int end, int passedChars) {
        if (index >= end) {
            throw pastTheEnd(end);
        }
        return Storages.runToScan(storage, index, end, passedChars);
    }

    public static NoSuchElementException pastTheEnd(int end) {
        return new NoSuchElementException("walk: there is no character after the index " + end);
    }
}
