package dev.srfistrings.core.runs;

import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.bytes.Lanes;
import dev.srfistrings.core.bytes.Scanners;
import dev.srfistrings.core.bytes.Utf8;
import dev.srfistrings.core.bytes.Utf8Sequences;
import dev.srfistrings.core.bytes.Words;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Moves the characters of a run to another encoding. It takes the run's parts, so that a caller need not make one. */
public final class Transcoding {
    /** The bits of each byte of UTF-8 that follow its leading ones. */
    private static final byte[] PAYLOADS = new byte[256];

    static {
        for (int unit = 0; unit < PAYLOADS.length; unit++) {
            PAYLOADS[unit] = (byte) (unit & (0xFF >> Integer.numberOfLeadingZeros(~(unit << 24))));
        }
    }

    private Transcoding() {}

    /** Returns the narrowest fixed-width encoding that holds the characters. */
    public static Encoding narrowest(Encoding encoding, byte[] bytes, int from, int to) {
        if (encoding == Encoding.ASCII) {
            return Encoding.ASCII;
        } else if (encoding == Encoding.LATIN1) {
            return Scanners.asciiEnd(bytes, from, to) == to ? Encoding.ASCII : Encoding.LATIN1;
        } else if (encoding == Encoding.UTF8) {
            return Encoding.narrowestFor(Utf8.ceiling(bytes, from, to));
        }
        // Once a character needs the widest form that this run can hold, the rest do not matter.
        return Encoding.narrowestFor(
                Lanes.union(bytes, from, to, encoding.shift(), encoding == Encoding.UCS2 ? 0xFF00 : 0x1F0000));
    }

    public static boolean isAscii(Encoding encoding, byte[] bytes, int from, int to, int length) {
        return encoding == Encoding.UTF8 ? to - from == length : narrowest(encoding, bytes, from, to) == Encoding.ASCII;
    }

    /** Returns how many bytes the {@code length} characters take in {@code target}. */
    public static int byteCount(Encoding encoding, byte[] bytes, int from, int to, int length, Encoding target) {
        if (target != Encoding.UTF8) {
            return length << target.shift();
        }
        return target.agreesWith(encoding) ? to - from : utf8ByteCount(encoding, bytes, from, to);
    }

    private static int utf8ByteCount(Encoding encoding, byte[] bytes, int from, int to) {
        int count = 0;
        int offset = from;
        if (encoding == Encoding.UCS2) {
            for (; offset <= to - Long.BYTES; offset += Long.BYTES) {
                // Halving a unit frees its high bit, which each sum sets once the unit has passed a limit.
                long halves = Words.getLong(bytes, offset) >>> 1 & 0x7FFF7FFF7FFF7FFFL;
                count += 4
                        + Long.bitCount((halves + 0x7FC07FC07FC07FC0L) & 0x8000800080008000L)
                        + Long.bitCount((halves + 0x7C007C007C007C00L) & 0x8000800080008000L);
            }
        } else if (encoding == Encoding.UTF32) {
            for (; offset <= to - Long.BYTES; offset += Long.BYTES) {
                long pair = Words.getLong(bytes, offset);
                count += 2
                        + Long.bitCount(((pair + 0x7FFFFF807FFFFF80L) & 0x8000000080000000L)
                                | ((pair + 0x3FFFF8003FFFF800L) & 0x4000000040000000L)
                                | ((pair + 0x1FFF00001FFF0000L) & 0x2000000020000000L));
            }
        }
        for (; offset < to; offset += 1 << encoding.shift()) {
            count += Utf8.byteCount(encoding.read(bytes, offset));
        }
        return count;
    }

    /** Writes the characters in {@code target}, which must hold them, and returns the offset after them. */
    public static int copy(
            Encoding encoding, byte[] bytes, int from, int to, Encoding target, byte[] destination, int at) {
        if (target.agreesWith(encoding)) {
            System.arraycopy(bytes, from, destination, at, to - from);
            return at + to - from;
        } else if (encoding == Encoding.UTF8) {
            return decodeUtf8(bytes, from, to, target, destination, at);
        } else if (target == Encoding.UTF8) {
            return encodeUtf8(encoding, bytes, from, to, destination, at);
        }
        return changeWidth(
                bytes, from, encoding.shift(), (to - from) >> encoding.shift(), target.shift(), destination, at);
    }

    private static int changeWidth(
            byte[] bytes, int from, int shift, int count, int targetShift, byte[] destination, int at) {
        int done = targetShift < shift ? narrowByWords(bytes, from, shift, count, targetShift, destination, at) : 0;
        for (int index = done; index < count; index++) {
            int ch = shift == 0
                    ? bytes[from + index] & 0xFF
                    : shift == 1 ? Words.getChar(bytes, from + 2 * index) : Words.getInt(bytes, from + 4 * index);
            if (targetShift == 0) {
                destination[at + index] = (byte) ch;
            } else if (targetShift == 1) {
                Words.setChar(destination, at + 2 * index, (char) ch);
            } else {
                Words.setInt(destination, at + 4 * index, ch);
            }
        }
        return at + (count << targetShift);
    }

    /** Narrows four characters at a time, and returns how many it did. */
    private static int narrowByWords(
            byte[] bytes, int from, int shift, int count, int targetShift, byte[] destination, int at) {
        int index = 0;
        for (; index <= count - 4; index += 4) {
            int offset = from + (index << shift);
            long chars = Words.getLong(bytes, offset);
            if (shift == 2) {
                long next = Words.getLong(bytes, offset + Long.BYTES);
                chars = ((chars | chars >>> Character.SIZE) & 0xFFFFFFFFL)
                        | (next | next >>> Character.SIZE) << Integer.SIZE;
            }
            if (targetShift == 1) {
                Words.setLong(destination, at + 2 * index, chars);
            } else {
                long pairs = (chars | chars >>> Byte.SIZE) & 0x0000FFFF0000FFFFL;
                Words.setInt(destination, at + index, (int) (pairs | pairs >>> Character.SIZE));
            }
        }
        return index;
    }

    /** Overwrites character number {@code index} of an array in an encoding that has a fixed width and holds it. */
    public static void setCharAt(Encoding encoding, byte[] bytes, int index, int ch) {
        if (encoding == Encoding.UCS2) {
            Words.setChar(bytes, index << 1, (char) ch);
        } else if (encoding == Encoding.UTF32) {
            Words.setInt(bytes, index << 2, ch);
        } else {
            bytes[index] = (byte) ch;
        }
    }

    /** Takes no branch on the text: it writes each character again for each of its bytes, and the last write is right. */
    private static int decodeUtf8(byte[] bytes, int from, int to, Encoding target, byte[] destination, int at) {
        int width = 1 << target.shift();
        int current = at - width;
        int ch = 0;
        for (int offset = from; offset < to; offset++) {
            int unit = bytes[offset];
            int ifContinuation = (unit - (byte) 0xC0) >> 31;
            ch = (ch << 6 & ifContinuation) | PAYLOADS[unit & 0xFF];
            current += width & ~ifContinuation;
            if (width == Character.BYTES) {
                Words.setChar(destination, current, (char) ch);
            } else if (width == Integer.BYTES) {
                Words.setInt(destination, current, ch);
            } else {
                destination[current] = (byte) ch;
            }
        }
        return current + width;
    }

    private static int encodeUtf8(Encoding encoding, byte[] bytes, int from, int to, byte[] destination, int at) {
        int next = at;
        int offset = from;
        // The last characters are written exactly, and take at least a byte each.
        int roomyEnd = to - (Utf8Sequences.ROOM_BYTES << encoding.shift());
        if (encoding == Encoding.UCS2) {
            for (; offset < roomyEnd; offset += Character.BYTES) {
                next = Utf8Sequences.writeWithRoom(destination, next, Words.getChar(bytes, offset));
            }
        } else if (encoding == Encoding.UTF32) {
            for (; offset < roomyEnd; offset += Integer.BYTES) {
                next = Utf8Sequences.writeWithRoom(destination, next, Words.getInt(bytes, offset));
            }
        } else {
            for (; offset < roomyEnd; offset++) {
                next = Utf8Sequences.writeWithRoom(destination, next, bytes[offset] & 0xFF);
            }
        }
        for (; offset < to; offset += 1 << encoding.shift()) {
            next = Utf8.write(destination, next, encoding.read(bytes, offset));
        }
        return next;
    }

    /** Returns the characters filling a new array in {@code target}, which must hold them. */
    public static byte[] toBytes(Encoding encoding, byte[] bytes, int from, int to, int length, Encoding target) {
        if (target.agreesWith(encoding)) {
            return Arrays.copyOfRange(bytes, from, to);
        }
        byte[] copy = new byte[byteCount(encoding, bytes, from, to, length, target)];
        copy(encoding, bytes, from, to, target, copy, 0);
        return copy;
    }

    @SuppressWarnings("deprecation") // That constructor is right for Latin-1, and small enough to be inlined.
    public static String toJavaString(Encoding encoding, byte[] bytes, int from, int to, int length) {
        if (encoding == Encoding.UTF8) {
            return javaStringOfUtf8(bytes, from, to, length);
        } else if (encoding.shift() == 0) {
            return new String(bytes, 0, from, length);
        }
        if (encoding == Encoding.UCS2) {
            char[] units = new char[length];
            for (int index = 0; index < length; index++) {
                units[index] = Words.getChar(bytes, from + Character.BYTES * index);
            }
            return new String(units);
        }
        int[] chars = new int[length];
        for (int index = 0; index < length; index++) {
            chars[index] = Words.getInt(bytes, from + Integer.BYTES * index);
        }
        return new String(chars, 0, length);
    }

    /** As {@link #decodeUtf8}, which is twice as fast as the JDK's decoder since it need not validate. */
    private static String javaStringOfUtf8(byte[] bytes, int from, int to, int length) {
        char[] units = new char[length];
        int current = -1;
        int ch = 0;
        for (int offset = from; offset < to; offset++) {
            int unit = bytes[offset];
            int ifContinuation = (unit - (byte) 0xC0) >> 31;
            ch = (ch << 6 & ifContinuation) | PAYLOADS[unit & 0xFF];
            current += 1 + ifContinuation;
            if (ch > Character.MAX_VALUE) {
                return new String(bytes, from, to - from, StandardCharsets.UTF_8);
            }
            units[current] = (char) ch;
        }
        return new String(units);
    }
}
