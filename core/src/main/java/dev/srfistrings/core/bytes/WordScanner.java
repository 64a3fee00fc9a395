package dev.srfistrings.core.bytes;

/** Scans bytes eight at a time. Every range is half-open. */
public class WordScanner {
    private static final long LOW_BITS = 0x0101010101010101L;
    static final long HIGH_BITS = 0x8080808080808080L;

    WordScanner() {}

    /** Returns the offset of the first byte that is not ASCII, or {@code to}. */
    public int asciiEnd(byte[] bytes, int from, int to) {
        int offset = from;
        while (offset <= to - Long.BYTES && (Words.getLong(bytes, offset) & HIGH_BITS) == 0) {
            offset += Long.BYTES;
        }
        while (offset < to && bytes[offset] >= 0) {
            offset++;
        }
        return offset;
    }

    /** Returns the offset of the first {@code wanted}, or -1. */
    public int indexOf(byte[] bytes, int from, int to, byte wanted) {
        long everyLane = broadcast(wanted);
        int offset = from;
        for (; offset <= to - Long.BYTES; offset += Long.BYTES) {
            long zeros = zeroLanes(Words.getLong(bytes, offset) ^ everyLane);
            if (zeros != 0) {
                return offset + firstLane(zeros);
            }
        }
        for (; offset < to; offset++) {
            if (bytes[offset] == wanted) {
                return offset;
            }
        }
        return -1;
    }

    /** Returns the first offset in the range that holds {@code first} and has {@code second} after it, or -1. */
    public int indexOfPair(byte[] bytes, int from, int to, byte first, byte second) {
        long firsts = broadcast(first);
        long seconds = broadcast(second);
        int offset = from;
        for (; offset <= to - Long.BYTES; offset += Long.BYTES) {
            long zeros =
                    zeroLanes((Words.getLong(bytes, offset) ^ firsts) | (Words.getLong(bytes, offset + 1) ^ seconds));
            if (zeros != 0) {
                return offset + firstLane(zeros);
            }
        }
        for (; offset < to; offset++) {
            if (bytes[offset] == first && bytes[offset + 1] == second) {
                return offset;
            }
        }
        return -1;
    }

    /** Returns the first start in the range at which all the probes agree, or -1. They may reach past {@code to}. */
    public int indexOf(byte[] bytes, int from, int to, Probes probes) {
        long value0 = broadcast(probes.value(0));
        long value1 = broadcast(probes.value(1));
        long value2 = broadcast(probes.value(2));
        long value3 = broadcast(probes.value(3));
        int start = from;
        for (; start <= to - Long.BYTES; start += Long.BYTES) {
            long zeros = zeroLanes((Words.getLong(bytes, start + probes.offset0()) ^ value0)
                    | (Words.getLong(bytes, start + probes.offset1()) ^ value1)
                    | (Words.getLong(bytes, start + probes.offset2()) ^ value2)
                    | (Words.getLong(bytes, start + probes.offset3()) ^ value3));
            if (zeros != 0) {
                return start + firstLane(zeros);
            }
        }
        for (; start < to; start++) {
            if (probes.agreeAt(bytes, start)) {
                return start;
            }
        }
        return -1;
    }

    /** Returns how many UTF-8 characters start in the range. */
    public int countUtf8(byte[] bytes, int from, int to) {
        int continuations = 0;
        int offset = from;
        for (; offset <= to - Long.BYTES; offset += Long.BYTES) {
            long word = Words.getLong(bytes, offset);
            continuations += Long.bitCount(word & ~(word << 1) & HIGH_BITS);
        }
        for (; offset < to; offset++) {
            continuations += Utf8.isContinuation(bytes[offset]) ? 1 : 0;
        }
        return to - from - continuations;
    }

    /** Returns the offset of the first malformed UTF-8 sequence, or {@code to}. */
    public int wellFormedUtf8End(byte[] bytes, int from, int to) {
        int offset = from;
        while (offset < to) {
            int length = Utf8.wellFormedBytes(bytes, offset, to);
            if (length == 0) {
                break;
            }
            offset += length;
        }
        return offset;
    }

    /** Copies ASCII to {@code target} at {@code at}, switching the case of the 26 letters from {@code letterA}. */
    public void switchCase(byte[] ascii, int from, int to, byte letterA, byte[] target, int at) {
        // Adding these sets a lane's high bit from A up, and from past Z up. No lane of ASCII carries.
        long fromA = broadcast((byte) (0x80 - letterA));
        long pastZ = broadcast((byte) (0x80 - letterA - 26));
        int count = to - from;
        int done = 0;
        for (; done <= count - Long.BYTES; done += Long.BYTES) {
            long word = Words.getLong(ascii, from + done);
            long letters = (word + fromA) & ~(word + pastZ) & HIGH_BITS;
            Words.setLong(target, at + done, word ^ (letters >>> 2));
        }
        for (; done < count; done++) {
            byte ch = ascii[from + done];
            target[at + done] = ch >= letterA && ch < letterA + 26 ? (byte) (ch ^ 0x20) : ch;
        }
    }

    private static long broadcast(byte value) {
        return (value & 0xFF) * LOW_BITS;
    }

    /** Sets the high bit of the lowest zero lane, and of none below it. */
    private static long zeroLanes(long word) {
        return (word - LOW_BITS) & ~word & HIGH_BITS;
    }

    private static int firstLane(long lanes) {
        return Long.numberOfTrailingZeros(lanes) >>> 3;
    }
}
