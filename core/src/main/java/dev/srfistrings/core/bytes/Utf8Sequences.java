package dev.srfistrings.core.bytes;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Encodes a character with no branch on its width, which real text mispredicts at nearly every space. Outside a tight loop,
 * {@link Utf8#writeWithRoom} is faster.
 */
public final class Utf8Sequences {
    public static final int ROOM_BYTES = Integer.BYTES - 1;

    // Each table goes by the leading zeros of a character.
    private static final int[] BYTE_COUNTS = table(byteCount -> byteCount);
    private static final int[] UNUSED_BITS = table(byteCount -> Integer.SIZE - Byte.SIZE * byteCount);
    private static final int[] PAYLOAD_BITS = table(byteCount -> byteCount == 1 ? 0x7F : 0x3F3F3F3F);
    private static final int[] MARK_BITS = table(byteCount -> switch (byteCount) {
        case 1 -> 0;
        case 2 -> 0x80C0;
        case 3 -> 0x8080E0;
        default -> 0x808080F0;
    });

    private Utf8Sequences() {}

    private static int[] table(IntUnaryOperator ofByteCount) {
        return IntStream.rangeClosed(0, Integer.SIZE)
                .map(zeros -> Utf8.byteCount((int) Math.min(0xFFFFFFFFL >>> zeros, Character.MAX_CODE_POINT)))
                .map(ofByteCount)
                .toArray();
    }

    /** Returns the bytes that encode {@code ch}, the first lowest. */
    public static int of(int ch) {
        int zeros = Integer.numberOfLeadingZeros(ch);
        int groups = ch >> 18 | (ch >> 4 & 0x3F00) | (ch << 10 & 0x3F0000) | ch << 24;
        return (groups >>> UNUSED_BITS[zeros] & PAYLOAD_BITS[zeros]) | MARK_BITS[zeros];
    }

    /** As {@link Utf8#write}, but it puts zeros in up to {@link #ROOM_BYTES} bytes after the sequence. */
    public static int writeWithRoom(byte[] bytes, int offset, int ch) {
        Words.setInt(bytes, offset, of(ch));
        return offset + BYTE_COUNTS[Integer.numberOfLeadingZeros(ch)];
    }
}
