package dev.srfistrings.utf8;

import dev.srfistrings.core.bytes.Utf8;
import dev.srfistrings.core.bytes.Words;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a character in UTF-8 in O(1), for 0.375 bytes a character.
 *
 * <p>An index is an array with a 12-byte record for each block of 32 characters. A {@code long} holds, in two bits
 * for each character, how many continuation bytes it has; an {@code int} holds the offset of the block. So an offset
 * is that of the block, plus the place in it, plus two population counts. The end of the text counts as a position.
 */
final class WidthIndex {
    private static final int BLOCK_CHARS = 32;

    private static final int RECORD_BYTES = Long.BYTES + Integer.BYTES;
    private static final long HIGH_BIT_OF_EACH_FIELD = 0xAAAAAAAAAAAAAAAAL;

    /**
     * What eight bytes add to the index, by which of them are continuations. Bits 0 to 1 count the continuations that
     * finish the previous character, bits 2 to 5 count the characters that start, and their fields follow from bit 8.
     */
    private static final int[] SUMMARIES =
            IntStream.range(0, 256).map(WidthIndex::summarise).toArray();

    private WidthIndex() {}

    private static int summarise(int continuationMask) {
        int carried = 0;
        int started = 0;
        int fields = 0;
        for (int position = 0; position < Long.BYTES; position++) {
            if ((continuationMask >> position & 1) == 0) {
                started++;
            } else if (started == 0) {
                carried++;
            } else {
                fields += 1 << (2 * (started - 1));
            }
        }
        return (carried & 3) | started << 2 | fields << 8;
    }

    private static int blockOf(int index) {
        return index >>> 5;
    }

    /** Returns the size of an index for {@code length} characters. */
    static int byteCountFor(int length) {
        return (blockOf(length) + 1) * RECORD_BYTES;
    }

    static int offsetOf(byte[] table, int index) {
        int record = blockOf(index) * RECORD_BYTES;
        // A shift uses only the low six bits of its count, which are those of the place in the block.
        long before = Words.getLong(table, record) & ~(-1L << (2 * index));
        return Words.getInt(table, record + Long.BYTES) + (index & (BLOCK_CHARS - 1)) + sumOfFields(before);
    }

    static int continuationsOf(byte[] table, int index) {
        return (int) (Words.getLong(table, blockOf(index) * RECORD_BYTES) >>> (2 * index)) & 3;
    }

    private static int sumOfFields(long fields) {
        return Long.bitCount(fields) + Long.bitCount(fields & HIGH_BIT_OF_EACH_FIELD);
    }

    /** Returns the index of the well-formed UTF-8 that starts an array as from {@link Words#allocate}. */
    static byte[] of(byte[] utf8, int byteCount, int length) {
        byte[] table = new byte[byteCountFor(length)];
        extend(table, 0, length, utf8, byteCount);
        return table;
    }

    /** Brings an index that is right for {@code indexedLength} characters up to all of them. Only zeros may follow them. */
    static void extend(byte[] table, int indexedLength, int length, byte[] utf8, int byteCount) {
        int record = blockOf(indexedLength) * RECORD_BYTES;
        int lastRecord = blockOf(length) * RECORD_BYTES;
        int blockOffset = Words.getInt(table, record + Long.BYTES);
        long fields = 0;
        int started = 0;
        // Past the end the bytes read as ASCII, which completes the last block with empty fields.
        for (int offset = blockOffset; ; offset += Long.BYTES) {
            int summary = SUMMARIES[continuationMask(offset < byteCount ? Words.wordOfLongArray(utf8, offset) : 0)];
            long newFields = (long) summary >>> 8;
            fields += (long) (summary & 3) << (2 * started - 2);
            int room = BLOCK_CHARS - started;
            fields |= room == 0 ? 0 : newFields << (2 * started);
            started += summary >> 2 & 0xF;
            if (started > BLOCK_CHARS || (offset >= byteCount - Long.BYTES && record == lastRecord)) {
                blockOffset = write(table, record, fields, blockOffset);
                record += RECORD_BYTES;
                if (record > lastRecord) {
                    return;
                }
                fields = newFields >>> (2 * room);
                started -= BLOCK_CHARS;
            }
        }
    }

    /** Returns the offset of the next block. */
    private static int write(byte[] table, int record, long fields, int blockOffset) {
        Words.setLong(table, record, fields);
        Words.setInt(table, record + Long.BYTES, blockOffset);
        return blockOffset + BLOCK_CHARS + sumOfFields(fields);
    }

    /** Returns the index of two texts joined. That of ASCII is null. */
    static byte[] concat(byte @Nullable [] first, int firstLength, byte @Nullable [] second, int secondLength) {
        int byteCount = byteCountFor(firstLength + secondLength);
        byte[] table = first == null ? new byte[byteCount] : Arrays.copyOf(first, byteCount);
        int seam = blockOf(firstLength) * RECORD_BYTES;
        for (int block = 0; first == null && block <= blockOf(firstLength); block++) {
            write(table, block * RECORD_BYTES, 0, block * BLOCK_CHARS);
        }
        int shift = 2 * (firstLength % BLOCK_CHARS);
        long carried = Words.getLong(table, seam) & ~(-1L << shift);
        int blockOffset = Words.getInt(table, seam + Long.BYTES);
        for (int record = seam; record < byteCount; record += RECORD_BYTES) {
            long fields = second != null && record - seam < second.length ? Words.getLong(second, record - seam) : 0;
            blockOffset = write(table, record, carried | fields << shift, blockOffset);
            carried = fields >>> 1 >>> (Long.SIZE - 1 - shift);
        }
        return table;
    }

    /** Returns the index of {@code length} characters from {@code start} on. Its fields past the end mean nothing. */
    static byte[] slice(byte[] table, int start, int length) {
        byte[] slice = new byte[byteCountFor(length)];
        int shift = 2 * (start % BLOCK_CHARS);
        int source = blockOf(start) * RECORD_BYTES;
        int blockOffset = 0;
        for (int record = 0; record < slice.length; record += RECORD_BYTES) {
            long fields = Words.getLong(table, source) >>> shift;
            source += RECORD_BYTES;
            if (shift > 0 && source < table.length) {
                fields |= Words.getLong(table, source) << (Long.SIZE - shift);
            }
            blockOffset = write(slice, record, fields, blockOffset);
        }
        return slice;
    }

    /** Returns one bit for each byte, set if it is 10xxxxxx. The product gathers the high bits in the top byte. */
    private static int continuationMask(long word) {
        return (int) ((Utf8.continuations(word) * 0x0002040810204081L) >>> 56);
    }
}
