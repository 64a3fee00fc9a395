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

    private static final int MOST_BYTES_COMPARED_BY_WORDS = 24;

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

    /** Returns the eight bytes from an offset within the array, with zeros for those that lie past its end. */
    public static long wordAt(byte[] bytes, int offset) {
        return bytes.length < Long.BYTES ? wordOfShortArray(bytes, offset) : wordOfLongArray(bytes, offset);
    }

    /** As {@link #wordAt}, in an array of a word or more. It has no call on any path, which would slow every loop around it. */
    public static long wordOfLongArray(byte[] bytes, int offset) {
        int base = Math.min(offset, bytes.length - Long.BYTES);
        return getLong(bytes, base) >>> ((offset - base) * Byte.SIZE);
    }

    /** Returns the array, or if it is shorter than a word, a copy with zeros after it. */
    public static byte[] padded(byte[] bytes) {
        return bytes.length < Long.BYTES ? Arrays.copyOf(bytes, Long.BYTES) : bytes;
    }

    private static long wordOfShortArray(byte[] bytes, int offset) {
        long word = 0;
        for (int next = bytes.length - 1; next >= offset; next--) {
            word = word << Byte.SIZE | (bytes[next] & 0xFF);
        }
        return word;
    }

    /** Keeps the first 0 to 8 bytes of a word. */
    public static long firstBytes(long word, int count) {
        // One shift by 64 would be no shift.
        return word & ~(-1L << (4 * count) << (4 * count));
    }

    /** Returns zeros for {@code byteCount} bytes, and at least for one word. The JVM's alignment makes that free. */
    public static byte[] allocate(int byteCount) {
        return new byte[Math.max(byteCount, Long.BYTES)];
    }

    /** Returns a range in an array as from {@link #allocate}. */
    public static byte[] copyOf(byte[] bytes, int from, int to) {
        int count = to - from;
        if (count > 2 * Long.BYTES) {
            return Arrays.copyOfRange(bytes, from, to);
        }
        // The two words overlap, and are the same one for a short range.
        int lastWord = Math.max(count - Long.BYTES, 0);
        long first = wordAt(bytes, from);
        long last = firstBytes(wordAt(bytes, from + lastWord), count - lastWord);
        byte[] copy = new byte[lastWord + Long.BYTES];
        setLong(copy, 0, first);
        setLong(copy, lastWord, last);
        return copy;
    }

    /**
     * Copies the content of one array from {@link #allocate} into another, which has room for it at {@code at} and only zeros
     * from there on.
     */
    public static void append(byte[] source, byte[] destination, int at) {
        int lastWord = destination.length - Long.BYTES;
        if (source.length > 2 * Long.BYTES) {
            System.arraycopy(source, 0, destination, at, source.length);
        } else if (at <= lastWord) {
            int sourceLastWord = source.length - Long.BYTES;
            setLong(destination, at, getLong(source, 0));
            setLong(destination, at + sourceLastWord, getLong(source, sourceLastWord));
        } else {
            setLong(
                    destination,
                    lastWord,
                    getLong(destination, lastWord) | getLong(source, 0) << ((at - lastWord) * Byte.SIZE));
        }
    }

    /** As {@link Arrays#mismatch(byte[], byte[])}, whose set-up costs more than a few words do, but a match gives the count. */
    public static int commonBytes(byte[] first, int from1, byte[] second, int from2, int count) {
        for (int done = 0; done < count; done += Long.BYTES) {
            if (done == MOST_BYTES_COMPARED_BY_WORDS) {
                int mismatch = Arrays.mismatch(first, from1 + done, from1 + count, second, from2 + done, from2 + count);
                return mismatch < 0 ? count : done + mismatch;
            }
            long difference = wordAt(first, from1 + done) ^ wordAt(second, from2 + done);
            if (difference != 0) {
                return Math.min(count, done + Long.numberOfTrailingZeros(difference) / Byte.SIZE);
            }
        }
        return count;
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
