package dev.srfistrings.utf8;

import dev.srfistrings.core.EditBuffer;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.bytes.Utf8;
import dev.srfistrings.core.bytes.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A mutable string that stays UTF-8 for as long as it only grows at its end. Any other edit would shift bytes and the index
 * after it, so the first one moves the characters to the kernel's gap buffer, where a write is O(1) in any order.
 *
 * <p>Invariant: unless the bytes are ASCII, the index lags less than {@link #CHECKPOINT_BYTES} behind them. So a read, which
 * brings it up to date, is O(1).
 */
final class Utf8Buffer extends EditBuffer {
    private static final int CHECKPOINT_BYTES = 1024;
    private static final byte[] NO_BYTES = {};

    private final Utf8Backend backend;

    /** The characters until the first edit, and after one that is no append. Otherwise they are in {@link #bytes}. */
    private @Nullable Storage elsewhere;

    private byte[] bytes = NO_BYTES;
    private int byteCount;
    private int length;
    private byte[] index = NO_BYTES;
    private int indexedLength;

    /** Below this count, a character can be appended with no other work. */
    private int checkpoint;

    Utf8Buffer(Utf8Backend backend, KernelText text) {
        this.backend = backend;
        elsewhere = text;
    }

    @Override
    public int length() {
        return elsewhere == null ? length : elsewhere.length();
    }

    @Override
    public int at(int position) {
        return elsewhere == null ? Utf8.readAnywhere(bytes, offsetOf(position)) : elsewhere.at(position);
    }

    @Override
    public Run run(int start, int end) {
        if (elsewhere != null) {
            return elsewhere.run(start, end);
        }
        return new Run(
                byteCount == length ? Encoding.ASCII : Encoding.UTF8,
                bytes,
                offsetOf(start),
                offsetOf(end),
                end - start);
    }

    private int offsetOf(int position) {
        if (byteCount == length) {
            return position;
        }
        catchUp();
        return WidthIndex.offsetOf(index, position);
    }

    private void catchUp() {
        if (byteCount != length && indexedLength != length) {
            if (index.length < WidthIndex.byteCountFor(length)) {
                index = Arrays.copyOf(index, grownCapacity(WidthIndex.byteCountFor(length)));
            }
            WidthIndex.extend(index, indexedLength, length, bytes, byteCount);
            indexedLength = length;
        }
    }

    @Override
    public void set(int position, int ch) {
        gapBuffer().set(position, ch);
    }

    @Override
    public void append(int ch) {
        if (byteCount < checkpoint && byteCount != length) {
            byteCount = Utf8.writeWithRoom(bytes, byteCount, ch);
            length++;
        } else if (byteCount < checkpoint && ch <= 0x7F) {
            bytes[byteCount++] = (byte) ch;
            length++;
        } else if (elsewhere instanceof EditBuffer buffer) {
            buffer.append(ch);
        } else {
            super.append(ch);
        }
    }

    @Override
    public void replace(int start, int end, Storage source, int sourceStart, int sourceEnd) {
        if (elsewhere instanceof EditBuffer || start < length()) {
            gapBuffer().replace(start, end, source, sourceStart, sourceEnd);
            return;
        }
        Storage text = elsewhere;
        if (text != null) {
            elsewhere = null;
            append(text, 0, text.length());
        }
        append(source, sourceStart, sourceEnd);
    }

    private void append(Storage source, int start, int end) {
        boolean wasAscii = byteCount == length;
        int newByteCount = byteCount + source.byteCountIn(Encoding.UTF8, start, end);
        if (newByteCount > bytes.length - Integer.BYTES) {
            bytes = Arrays.copyOf(bytes, grownCapacity(newByteCount));
        }
        byteCount = source.copyTo(start, end, Encoding.UTF8, bytes, byteCount);
        length += end - start;
        if (byteCount >= checkpoint || (wasAscii && byteCount != length)) {
            catchUp();
            checkpoint = Math.min(byteCount + CHECKPOINT_BYTES, bytes.length - Integer.BYTES);
        }
    }

    private EditBuffer gapBuffer() {
        return elsewhere instanceof EditBuffer buffer ? buffer : moveToGapBuffer();
    }

    private EditBuffer moveToGapBuffer() {
        EditBuffer buffer = backend.gapBufferOf(freeze());
        elsewhere = buffer;
        bytes = NO_BYTES;
        index = NO_BYTES;
        checkpoint = 0;
        return buffer;
    }

    @Override
    public KernelText freeze() {
        if (elsewhere != null) {
            return elsewhere instanceof EditBuffer buffer ? buffer.freeze() : (KernelText) elsewhere;
        }
        boolean needsIndex = byteCount != length && length > Utf8Text.MOST_UNINDEXED_CHARS;
        if (needsIndex) {
            catchUp();
        }
        return new Utf8Text(
                Words.copyOf(bytes, 0, byteCount),
                byteCount,
                length,
                needsIndex ? Arrays.copyOf(index, WidthIndex.byteCountFor(length)) : null);
    }
}
