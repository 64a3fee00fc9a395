package dev.srfistrings.core.bytes;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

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
