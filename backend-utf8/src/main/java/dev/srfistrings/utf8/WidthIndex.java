package dev.srfistrings.utf8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/**
 * Finds a character in UTF-8 in O(1), for 0.375 bytes a character.
 *
 * <p>An index is an array with a 12-byte record for each block of 32 characters. A {@code long} holds, in two bits
 * for each character, how many continuation bytes it has; an {@code int} holds the offset of the block. So an offset
 * is that of the block, plus the place in it, plus two population counts. The end of the text counts as a position.
 */
final class WidthIndex {
    static final int BLOCK_CHARS = 32;

    private static final int RECORD_BYTES = Long.BYTES + Integer.BYTES;
    private static final long HIGH_BIT_OF_EACH_FIELD = 0xAAAAAAAAAAAAAAAAL;
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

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

    static int blockOf(int index) {
        return index >>> 5;
    }

    /** Returns the size of an index for {@code length} characters. */
    static int byteCountFor(int length) {
        return (blockOf(length) + 1) * RECORD_BYTES;
    }

    static int offsetOf(byte[] table, int index) {
        int record = blockOf(index) * RECORD_BYTES;
        // A shift uses only the low six bits of its count, which are those of the place in the block.
        long before = (long) LONGS.get(table, record) & ~(-1L << (2 * index));
        return (int) INTS.get(table, record + Long.BYTES) + (index & (BLOCK_CHARS - 1)) + sumOfFields(before);
    }

    static int continuationsOf(byte[] table, int index) {
        return (int) ((long) LONGS.get(table, blockOf(index) * RECORD_BYTES) >>> (2 * index)) & 3;
    }

    private static int sumOfFields(long fields) {
        return Long.bitCount(fields) + Long.bitCount(fields & HIGH_BIT_OF_EACH_FIELD);
    }

    /**
     * Writes the records from {@code firstBlock} through {@code lastBlock} for well-formed UTF-8 that ends at
     * {@code byteCount}. The first of them starts at {@code firstOffset}.
     */
    static void fill(byte[] table, int firstBlock, int lastBlock, byte[] utf8, int firstOffset, int byteCount) {
        int block = firstBlock;
        int blockOffset = firstOffset;
        long fields = 0;
        int started = 0;
        // Past the end the bytes read as ASCII, which completes the last block with empty fields.
        for (int offset = firstOffset; ; offset += Long.BYTES) {
            int summary = SUMMARIES[continuationMask(wordAt(utf8, offset, byteCount))];
            long newFields = (long) summary >>> 8;
            fields += (long) (summary & 3) << (2 * started - 2);
            int room = BLOCK_CHARS - started;
            fields |= room == 0 ? 0 : newFields << (2 * started);
            started += summary >> 2 & 0xF;
            if (started > BLOCK_CHARS || (offset >= byteCount - Long.BYTES && block == lastBlock)) {
                LONGS.set(table, block * RECORD_BYTES, fields);
                INTS.set(table, block * RECORD_BYTES + Long.BYTES, blockOffset);
                if (block++ == lastBlock) {
                    return;
                }
                blockOffset += BLOCK_CHARS + sumOfFields(fields);
                fields = newFields >>> (2 * room);
                started -= BLOCK_CHARS;
            }
        }
    }

    /** Returns the index of {@code length} characters from {@code start} on. Its fields past the end mean nothing. */
    static byte[] slice(byte[] table, int start, int length) {
        byte[] slice = new byte[byteCountFor(length)];
        int shift = 2 * (start % BLOCK_CHARS);
        int source = blockOf(start) * RECORD_BYTES;
        int blockOffset = 0;
        for (int record = 0; record < slice.length; record += RECORD_BYTES) {
            long fields = (long) LONGS.get(table, source) >>> shift;
            source += RECORD_BYTES;
            if (shift > 0 && source < table.length) {
                fields |= (long) LONGS.get(table, source) << (Long.SIZE - shift);
            }
            LONGS.set(slice, record, fields);
            INTS.set(slice, record + Long.BYTES, blockOffset);
            blockOffset += BLOCK_CHARS + sumOfFields(fields);
        }
        return slice;
    }

    private static long wordAt(byte[] utf8, int offset, int byteCount) {
        int available = byteCount - offset;
        if (available >= Long.BYTES) {
            return (long) LONGS.get(utf8, offset);
        }
        if (available > 0 && byteCount >= Long.BYTES) {
            return (long) LONGS.get(utf8, byteCount - Long.BYTES) >>> (Byte.SIZE * (Long.BYTES - available));
        }
        long word = 0;
        for (int position = 0; position < available; position++) {
            word |= (utf8[offset + position] & 0xFFL) << (Byte.SIZE * position);
        }
        return word;
    }

    /** Returns one bit for each byte, set if it is 10xxxxxx. The product gathers the high bits in the top byte. */
    private static int continuationMask(long word) {
        return (int) (((word & ~(word << 1) & 0x8080808080808080L) * 0x0002040810204081L) >>> 56);
    }
}
