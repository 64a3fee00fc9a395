package dev.srfistrings.core.bytes;

/** Reads, writes and counts UTF-8. */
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

    /** As {@link #read}, with no branch on the width, which reads that are not in order would mispredict. The array has a word or more. */
    public static int readAnywhere(byte[] bytes, int offset) {
        int sequence = (int) Words.wordOfLongArray(bytes, offset);
        int continuations = sequenceBytes((byte) sequence) - 1;
        int bits =
                (Integer.reverseBytes(sequence) & (Integer.MAX_VALUE >>> continuations)) >>> (24 - 8 * continuations);
        return (bits & 0x7F) | (bits >>> 2 & 0xFC0) | (bits >>> 4 & 0x3F000) | (bits >>> 6 & 0x1C0000);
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
        } else if (ch < 0x800) {
            Words.setChar(bytes, offset, (char) (0x80C0 | ch >> 6 | (ch & 0x3F) << 8));
            return offset + 2;
        } else if (ch < 0x10000) {
            bytes[offset] = (byte) (0xE0 | ch >> 12);
            Words.setChar(bytes, offset + 1, (char) (0x8080 | (ch >> 6 & 0x3F) | (ch & 0x3F) << 8));
            return offset + 3;
        }
        Words.setInt(
                bytes, offset, 0x808080F0 | ch >> 18 | (ch >> 4 & 0x3F00) | (ch << 10 & 0x3F0000) | (ch & 0x3F) << 24);
        return offset + 4;
    }

    /** As {@link #write}, but it may spoil the byte after. It takes no branch between a letter of two bytes and a space. */
    public static int writeWithRoom(byte[] bytes, int offset, int ch) {
        if (ch >= 0x800) {
            return write(bytes, offset, ch);
        }
        int ifTwo = (0x7F - ch) >> 31;
        Words.setChar(bytes, offset, (char) ((ch & ~ifTwo) | ((0x80C0 | ch >> 6 | (ch & 0x3F) << 8) & ifTwo)));
        return offset + 1 - ifTwo;
    }

    /** Returns where the character that holds the byte at {@code offset} starts. */
    public static int startOf(byte[] bytes, int offset) {
        int start = offset;
        while (isContinuation(bytes[start])) {
            start--;
        }
        return start;
    }

    /** Returns the high bit of each byte that is a continuation. */
    public static long continuations(long word) {
        return word & ~(word << 1) & Lanes.HIGH_BITS;
    }

    /** Returns how many characters start in the range. */
    public static int count(byte[] bytes, int from, int to) {
        int continuations = 0;
        int offset = from;
        for (; offset < to - Long.BYTES; offset += Long.BYTES) {
            continuations += Long.bitCount(continuations(Words.getLong(bytes, offset)));
        }
        return to
                - from
                - continuations
                - Long.bitCount(continuations(Words.firstBytes(Words.wordAt(bytes, offset), to - offset)));
    }

    /** Returns where a character starts, by counting from the start of an array of a word or more. The character must exist. */
    public static int offsetOf(byte[] bytes, int index) {
        int left = index;
        for (int offset = 0; ; offset += Long.BYTES) {
            long starts = continuations(Words.wordOfLongArray(bytes, offset)) ^ Lanes.HIGH_BITS;
            int started = Long.bitCount(starts);
            if (left < started) {
                // Each lane gets the number of starts up to it, and the lanes with too few lie before the character.
                long startsSoFar = (starts >>> 7) * Lanes.LOW_BITS;
                return offset
                        + Long.bitCount(((left * Lanes.LOW_BITS | Lanes.HIGH_BITS) - startsSoFar) & Lanes.HIGH_BITS);
            }
            left -= started;
        }
    }

    /** Returns 0x7F, 0xFF, 0xFFFF or 0x10FFFF: the least of them that no character of the range exceeds. */
    public static int ceiling(byte[] bytes, int from, int to) {
        long nonAscii = 0;
        long fromC4 = 0;
        long fromF0 = 0;
        for (int offset = from; offset < to && (fromF0 & Lanes.HIGH_BITS) == 0; offset += Long.BYTES) {
            long word = to - offset >= Long.BYTES
                    ? Words.getLong(bytes, offset)
                    : Words.firstBytes(Words.wordAt(bytes, offset), to - offset);
            // Only the high bit of each lane matters. The sum sets it if any of bits 2 to 5 is set.
            long leads = word & (word << 1);
            nonAscii |= word;
            fromC4 |= leads & ((word & 0x3C3C3C3C3C3C3C3CL) + 0x7C7C7C7C7C7C7C7CL);
            fromF0 |= leads & (leads << 2);
        }
        if ((fromF0 & Lanes.HIGH_BITS) != 0) {
            return Character.MAX_CODE_POINT;
        }
        return (fromC4 & Lanes.HIGH_BITS) != 0 ? 0xFFFF : (nonAscii & Lanes.HIGH_BITS) != 0 ? 0xFF : 0x7F;
    }

    /** Returns the offset of the first malformed sequence, or {@code to}. */
    static int wellFormedEnd(byte[] bytes, int from, int to) {
        int offset = from;
        while (offset < to) {
            int length = wellFormedBytes(bytes, offset, to);
            if (length == 0) {
                break;
            }
            offset += length;
        }
        return offset;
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
