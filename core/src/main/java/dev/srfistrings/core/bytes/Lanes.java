package dev.srfistrings.core.bytes;

/**
 * Searches a word at a time, with next to no set-up. A word is cut into lanes of {@code 1 << shift} bytes, each of which
 * holds one unit. Ranges are half-open, count bytes and start at a unit.
 */
public final class Lanes {
    public static final long LOW_BITS = 0x0101010101010101L;
    public static final long HIGH_BITS = 0x8080808080808080L;

    private static final int BLOCK_BYTES = 4 * Long.BYTES;

    private Lanes() {}

    /** Returns the offset of the first {@code unit}, or -1. */
    public static int indexOf(byte[] bytes, int from, int to, int shift, int unit) {
        if (to - from < BLOCK_BYTES) {
            return indexOfNear(bytes, from, to, shift, unit);
        }
        long low = lowBits(shift);
        long high = highBits(low, shift);
        long units = unit * low;
        // The last block overlaps the one before, which spares a loop for the tail.
        for (int offset = from, last = to - BLOCK_BYTES; ; offset = Math.min(offset + BLOCK_BYTES, last)) {
            long hits0 = zeros(Words.getLong(bytes, offset) ^ units, low);
            long hits3 = zeros(Words.getLong(bytes, offset + 3 * Long.BYTES) ^ units, low);
            long hits1 = zeros(Words.getLong(bytes, offset + Long.BYTES) ^ units, low);
            long hits2 = zeros(Words.getLong(bytes, offset + 2 * Long.BYTES) ^ units, low);
            if (((hits0 | hits1 | hits2 | hits3) & high) != 0) {
                int bit = firstBit(
                        hits0 & high, firstBit(hits1 & high, firstBit(hits2 & high, firstBit(hits3 & high, 0))));
                return offset + laneOffset(bit, shift);
            } else if (offset == last) {
                return -1;
            }
        }
    }

    /** As {@link #indexOf}, and quicker if the unit is within a word or two. */
    public static int indexOfNear(byte[] bytes, int from, int to, int shift, int unit) {
        long low = lowBits(shift);
        for (int offset = from; offset < to; offset += Long.BYTES) {
            long hits = zeros(Words.wordAt(bytes, offset) ^ (unit * low), low) & highBits(low, shift);
            if (hits != 0) {
                return firstHit(offset, hits, shift, to);
            }
        }
        return -1;
    }

    /** Returns the offset of the first unit that is one of two, or -1. */
    public static int indexOfEither(byte[] bytes, int from, int to, int shift, int unit1, int unit2) {
        long low = lowBits(shift);
        for (int offset = from; offset < to; offset += Long.BYTES) {
            long word = Words.wordAt(bytes, offset);
            long hits = (zeros(word ^ (unit1 * low), low) | zeros(word ^ (unit2 * low), low)) & highBits(low, shift);
            if (hits != 0) {
                return firstHit(offset, hits, shift, to);
            }
        }
        return -1;
    }

    /** Returns a bit for each of the range's first 64 bytes, set where it holds {@code wanted}. */
    public static long placesOf(byte[] bytes, int from, int to, byte wanted) {
        long wanteds = (wanted & 0xFF) * LOW_BITS;
        int count = Math.min(to - from, Long.SIZE);
        long places = 0;
        for (int done = 0; done < count; done += Long.BYTES) {
            long hits = exactZeros(Words.wordAt(bytes, from + done) ^ wanteds, HIGH_BITS);
            // The product gathers the high bits in the top byte.
            places |= (hits * 0x0002040810204081L) >>> 56 << done;
        }
        return places & (-1L >>> -count);
    }

    /** Returns the offset of the last {@code unit}, or -1. */
    public static int lastIndexOf(byte[] bytes, int from, int to, int shift, int unit) {
        long low = lowBits(shift);
        for (int end = to; end > from; end -= Long.BYTES) {
            int offset = Math.max(from, end - Long.BYTES);
            long hits = Words.firstBytes(
                    exactZeros(Words.wordAt(bytes, offset) ^ (unit * low), highBits(low, shift)), end - offset);
            if (hits != 0) {
                return offset + laneOffset(Long.SIZE - 1 - Long.numberOfLeadingZeros(hits), shift);
            }
        }
        return -1;
    }

    /** Returns the first offset in the range that holds {@code first}, with {@code second} so many bytes later, or -1. */
    public static int indexOfPair(byte[] bytes, int from, int to, byte first, byte second, int distanceBytes) {
        long firsts = (first & 0xFF) * LOW_BITS;
        long seconds = (second & 0xFF) * LOW_BITS;
        int offset = from;
        for (int last = to - BLOCK_BYTES; offset <= last; offset = Math.min(offset + BLOCK_BYTES, last)) {
            int far = offset + distanceBytes;
            long hits = pairs(Words.getLong(bytes, offset), firsts, Words.getLong(bytes, far), seconds)
                    | pairs(Words.getLong(bytes, offset + 24), firsts, Words.getLong(bytes, far + 24), seconds)
                    | pairs(Words.getLong(bytes, offset + 8), firsts, Words.getLong(bytes, far + 8), seconds)
                    | pairs(Words.getLong(bytes, offset + 16), firsts, Words.getLong(bytes, far + 16), seconds);
            if ((hits & HIGH_BITS) != 0) {
                break;
            } else if (offset == last) {
                return -1;
            }
        }
        for (; offset < to; offset += Long.BYTES) {
            long hits = pairs(Words.wordAt(bytes, offset), firsts, Words.wordAt(bytes, offset + distanceBytes), seconds)
                    & HIGH_BITS;
            if (hits != 0) {
                return firstHit(offset, hits, 0, to);
            }
        }
        return -1;
    }

    static long pairs(long near, long firsts, long far, long seconds) {
        return zeros((near ^ firsts) | (far ^ seconds), LOW_BITS);
    }

    /** Returns whether all the bytes are ASCII, and none of them is {@code unwanted}. */
    public static boolean isAsciiWithout(byte[] bytes, byte unwanted) {
        long unwanteds = unwanted * LOW_BITS;
        // Among ASCII, only a lane of zero borrows.
        long word = Words.wordAt(bytes, Math.max(0, bytes.length - Long.BYTES));
        long highBits = word | ((word ^ unwanteds) - LOW_BITS);
        for (int offset = 0; offset < bytes.length - Long.BYTES; offset += Long.BYTES) {
            word = Words.getLong(bytes, offset);
            highBits |= word | ((word ^ unwanteds) - LOW_BITS);
        }
        return (highBits & HIGH_BITS) == 0;
    }

    /** Returns the bits that are set in any unit. It may stop once one of {@code enoughBits} is among them. */
    public static int union(byte[] bytes, int from, int to, int shift, int enoughBits) {
        long enough = enoughBits * lowBits(shift);
        long all = 0;
        int offset = from;
        for (; offset <= to - BLOCK_BYTES && (all & enough) == 0; offset += BLOCK_BYTES) {
            all |= Words.getLong(bytes, offset)
                    | Words.getLong(bytes, offset + 3 * Long.BYTES)
                    | Words.getLong(bytes, offset + Long.BYTES)
                    | Words.getLong(bytes, offset + 2 * Long.BYTES);
        }
        for (; offset < to && (all & enough) == 0; offset += Long.BYTES) {
            all |= to - offset >= Long.BYTES
                    ? Words.getLong(bytes, offset)
                    : Words.firstBytes(Words.wordAt(bytes, offset), to - offset);
        }
        int folded = (int) (all | all >>> Integer.SIZE);
        return shift == 2 ? folded : (folded | folded >>> Character.SIZE) & Character.MAX_VALUE;
    }

    /** Returns 0x20 in each lane of ASCII that holds one of the 26 letters from {@code letterA}. */
    public static long caseBits(long ascii, int letterA) {
        // The sums set a lane's high bit from A up, and from past Z up. No lane of ASCII carries.
        long fromA = ascii + (0x80 - letterA) * LOW_BITS;
        long pastZ = ascii + (0x80 - letterA - 26) * LOW_BITS;
        return (fromA & ~pastZ & HIGH_BITS) >>> 2;
    }

    private static long lowBits(int shift) {
        return shift == 0 ? LOW_BITS : shift == 1 ? 0x0001000100010001L : 0x0000000100000001L;
    }

    private static long highBits(long lowBits, int shift) {
        return lowBits << ((Byte.SIZE << shift) - 1);
    }

    /** Sets the high bit of the lowest zero lane, and of none below it. The other bits mean nothing. */
    static long zeros(long word, long lowBits) {
        return (word - lowBits) & ~word;
    }

    /** Unlike {@link #zeros}, this sets the high bit of each zero lane and no other bit. */
    private static long exactZeros(long word, long highBits) {
        return ~(((word & ~highBits) + ~highBits) | word) & highBits;
    }

    private static int firstHit(int offset, long hits, int shift, int to) {
        int hit = offset + laneOffset(Long.numberOfTrailingZeros(hits), shift);
        return hit < to ? hit : -1;
    }

    /** Returns the place of a word's first set bit, counting on by {@code later} if it has none. It takes no branch. */
    private static int firstBit(long word, int later) {
        int bit = Long.numberOfTrailingZeros(word);
        return bit + (-(bit >>> 6) & later);
    }

    private static int laneOffset(int bit, int shift) {
        return bit >>> 3 >>> shift << shift;
    }
}
