package dev.srfistrings.core.bytes;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Little-endian views of a byte array, at any alignment. */
public final class Words {
    private static final VarHandle CHARS = MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Words() {}

    public static char getChar(byte[] bytes, int offset) {
        return (char) CHARS.get(bytes, offset);
    }

    public static int getInt(byte[] bytes, int offset) {
        return (int) INTS.get(bytes, offset);
    }

    public static long getLong(byte[] bytes, int offset) {
        return (long) LONGS.get(bytes, offset);
    }

    /** As {@link Arrays#compareUnsigned(byte[], byte[])}, whose set-up alone costs more than two words do. */
    public static int compareUnsigned(byte[] first, byte[] second) {
        int common = Math.min(first.length, second.length);
        if (common < Long.BYTES || common > 2 * Long.BYTES) {
            return Arrays.compareUnsigned(first, second);
        }
        long word1 = getLong(first, 0);
        long word2 = getLong(second, 0);
        if (word1 == word2) {
            word1 = getLong(first, common - Long.BYTES);
            word2 = getLong(second, common - Long.BYTES);
        }
        if (word1 == word2) {
            return first.length - second.length;
        }
        int shift = Long.numberOfTrailingZeros(word1 ^ word2) & -Byte.SIZE;
        return ((int) (word1 >>> shift) & 0xFF) - ((int) (word2 >>> shift) & 0xFF);
    }

    public static void setChar(byte[] bytes, int offset, char value) {
        CHARS.set(bytes, offset, value);
    }

    public static void setInt(byte[] bytes, int offset, int value) {
        INTS.set(bytes, offset, value);
    }

    public static void setLong(byte[] bytes, int offset, long value) {
        LONGS.set(bytes, offset, value);
    }
}
