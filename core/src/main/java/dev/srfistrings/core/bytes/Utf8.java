package dev.srfistrings.core.bytes;

/** One character of UTF-8 at a time. */
public final class Utf8 {
    private Utf8() {}

    public static boolean isContinuation(byte unit) {
        return unit < (byte) 0xC0;
    }

    /** Returns how many bytes encode {@code ch}. */
    public static int byteCount(int ch) {
        // Each difference is negative once ch passes a limit, which spares a branch that mixed text mispredicts.
        return 1 + ((0x7F - ch) >>> 31) + ((0x7FF - ch) >>> 31) + ((0xFFFF - ch) >>> 31);
    }

    /** Returns the length of the sequence that starts with {@code lead}. */
    public static int sequenceBytes(byte lead) {
        // Two bits for each value of the high nibble: 0xC and 0xD add one byte, 0xE two, and 0xF three.
        return 1 + ((0xE5000000 >>> ((lead >> 3) & 0x1E)) & 3);
    }

    /** Decodes the well-formed sequence at {@code offset}. */
    public static int read(byte[] bytes, int offset) {
        int lead = bytes[offset];
        if (lead >= 0) {
            return lead;
        }
        int second = bytes[offset + 1] & 0x3F;
        if (lead < (byte) 0xE0) {
            return (lead & 0x1F) << 6 | second;
        }
        int third = bytes[offset + 2] & 0x3F;
        if (lead < (byte) 0xF0) {
            return (lead & 0x0F) << 12 | second << 6 | third;
        }
        return (lead & 0x07) << 18 | second << 12 | third << 6 | (bytes[offset + 3] & 0x3F);
    }

    /**
     * Returns where the next sequence starts. It repeats the tests of {@link #read}, so that the JIT can merge the two
     * and a loop need not wait for one character's bytes before it fetches the next's.
     */
    public static int next(byte[] bytes, int offset) {
        int lead = bytes[offset];
        if (lead >= 0) {
            return offset + 1;
        }
        return lead < (byte) 0xE0 ? offset + 2 : lead < (byte) 0xF0 ? offset + 3 : offset + 4;
    }

    /** Encodes {@code ch} at {@code offset}, and returns the offset after it. */
    public static int write(byte[] bytes, int offset, int ch) {
        if (ch < 0x80) {
            bytes[offset] = (byte) ch;
            return offset + 1;
        }
        int next = offset;
        if (ch < 0x800) {
            bytes[next++] = (byte) (0xC0 | ch >> 6);
        } else {
            if (ch < 0x10000) {
                bytes[next++] = (byte) (0xE0 | ch >> 12);
            } else {
                bytes[next++] = (byte) (0xF0 | ch >> 18);
                bytes[next++] = continuation(ch >> 12);
            }
            bytes[next++] = continuation(ch >> 6);
        }
        bytes[next] = continuation(ch);
        return next + 1;
    }

    private static byte continuation(int bits) {
        return (byte) (0x80 | (bits & 0x3F));
    }

    /** Returns where the character that holds the byte at {@code offset} starts. */
    public static int startOf(byte[] bytes, int offset) {
        int start = offset;
        while (isContinuation(bytes[start])) {
            start--;
        }
        return start;
    }

    /** Returns 0x7F, 0xFF, 0xFFFF or 0x10FFFF: the least of them that no character of the range exceeds. */
    public static int ceiling(byte[] bytes, int from, int to) {
        long nonAscii = 0;
        long fromC4 = 0;
        long fromF0 = 0;
        for (int offset = from; offset < to && (fromF0 & WordScanner.HIGH_BITS) == 0; ) {
            boolean wholeWord = to - offset >= Long.BYTES;
            long word = wholeWord ? Words.getLong(bytes, offset) : bytes[offset] & 0xFF;
            offset += wholeWord ? Long.BYTES : 1;
            // Only the high bit of each lane matters. The sum sets it if any of bits 2 to 5 is set.
            long leads = word & (word << 1);
            nonAscii |= word;
            fromC4 |= leads & ((word & 0x3C3C3C3C3C3C3C3CL) + 0x7C7C7C7C7C7C7C7CL);
            fromF0 |= leads & (leads << 2);
        }
        if ((fromF0 & WordScanner.HIGH_BITS) != 0) {
            return Character.MAX_CODE_POINT;
        }
        return (fromC4 & WordScanner.HIGH_BITS) != 0 ? 0xFFFF : (nonAscii & WordScanner.HIGH_BITS) != 0 ? 0xFF : 0x7F;
    }

    /** Returns the length of the well-formed sequence at {@code offset} that ends by {@code to}, or else 0. */
    static int wellFormedBytes(byte[] bytes, int offset, int to) {
        int lead = bytes[offset] & 0xFF;
        if (lead < 0x80) {
            return 1;
        }
        if (lead < 0xE0) {
            return lead >= 0xC2 && to - offset >= 2 && isContinuation(bytes[offset + 1]) ? 2 : 0;
        }
        if (to - offset < 3 || !isContinuation(bytes[offset + 1]) || !isContinuation(bytes[offset + 2])) {
            return 0;
        }
        // The first two bytes tell overlong forms, surrogates, and values past U+10FFFF.
        int head = lead << 8 | (bytes[offset + 1] & 0xFF);
        if (lead < 0xF0) {
            return head >= 0xE0A0 && (head < 0xEDA0 || head > 0xEDBF) ? 3 : 0;
        }
        return head >= 0xF090 && head <= 0xF48F && to - offset >= 4 && isContinuation(bytes[offset + 3]) ? 4 : 0;
    }
}
