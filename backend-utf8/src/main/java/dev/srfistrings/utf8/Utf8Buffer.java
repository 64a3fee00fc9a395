package dev.srfistrings.utf8;

import dev.srfistrings.core.EditBuffer;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Mutable UTF-8, with spare room at its end. An edit moves the bytes after it and gives up the index from there on;
 * the next read beyond that point rebuilds as much as it needs.
 *
 * <p>Invariant: the first {@code indexedBlocks} records of {@code index} are right for the characters that exist.
 */
final class Utf8Buffer extends EditBuffer {
    private byte[] bytes;
    private int byteCount;
    private int length;
    private byte[] index = {};
    private int indexedBlocks;

    Utf8Buffer(Run content) {
        bytes = content.copyAs(Encoding.UTF8).bytes();
        byteCount = bytes.length;
        length = content.length();
    }

    @Override
    public int length() {
        return length;
    }

    private boolean isAscii() {
        return byteCount == length;
    }

    @Override
    public int at(int position) {
        return Encoding.UTF8.read(bytes, utf8Offset(position));
    }

    @Override
    public Run run(int start, int end) {
        return new Run(
                isAscii() ? Encoding.ASCII : Encoding.UTF8, bytes, utf8Offset(start), utf8Offset(end), end - start);
    }

    @Override
    public byte @Nullable [] utf8Bytes() {
        return isAscii() ? null : bytes;
    }

    @Override
    public int utf8Offset(int position) {
        if (isAscii()) {
            return position;
        }
        if (position == length) {
            return byteCount;
        }
        if (WidthIndex.blockOf(position) >= indexedBlocks) {
            extendIndex(WidthIndex.blockOf(position));
        }
        return WidthIndex.offsetOf(index, position);
    }

    private void extendIndex(int lastBlock) {
        if (index.length < WidthIndex.byteCountFor(length)) {
            index = Arrays.copyOf(index, grownCapacity(WidthIndex.byteCountFor(length)));
        }
        // The last record that is right says where to go on from.
        refill(Math.max(indexedBlocks - 1, 0), lastBlock);
        indexedBlocks = lastBlock + 1;
    }

    private void refill(int firstBlock, int lastBlock) {
        int firstOffset = firstBlock == 0 ? 0 : WidthIndex.offsetOf(index, firstBlock * WidthIndex.BLOCK_CHARS);
        WidthIndex.fill(index, firstBlock, lastBlock, bytes, firstOffset, byteCount);
    }

    @Override
    public void set(int position, int ch) {
        int offset = utf8Offset(position);
        if (Encoding.UTF8.byteCount(ch) == Encoding.UTF8.byteCount(Encoding.UTF8.read(bytes, offset))) {
            Encoding.UTF8.write(bytes, offset, ch);
        } else {
            super.set(position, ch);
        }
    }

    @Override
    public void replace(int start, int end, Storage source, int sourceStart, int sourceEnd) {
        int fromByte = utf8Offset(start);
        int toByte = utf8Offset(end);
        int growthBytes = source.byteCountIn(Encoding.UTF8, sourceStart, sourceEnd) - (toByte - fromByte);
        int growthChars = (sourceEnd - sourceStart) - (end - start);
        if (growthBytes > bytes.length - byteCount) {
            bytes = Arrays.copyOf(bytes, grownCapacity(byteCount + growthBytes));
        }
        if (growthBytes != 0) {
            System.arraycopy(bytes, toByte, bytes, toByte + growthBytes, byteCount - toByte);
        }
        source.copyTo(sourceStart, sourceEnd, Encoding.UTF8, bytes, fromByte);
        byteCount += growthBytes;
        length += growthChars;
        if (growthBytes == 0 && growthChars == 0 && WidthIndex.blockOf(end) < indexedBlocks) {
            refill(WidthIndex.blockOf(start), WidthIndex.blockOf(end));
        } else {
            indexedBlocks = Math.min(indexedBlocks, WidthIndex.blockOf(start));
        }
    }

    @Override
    public KernelText freeze() {
        return new Utf8Text(byteCount == bytes.length ? bytes : Arrays.copyOf(bytes, byteCount), length);
    }
}
