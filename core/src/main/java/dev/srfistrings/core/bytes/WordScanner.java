package dev.srfistrings.core.bytes;

/** The scans that may be long, eight bytes at a time. Every range is half-open. */
class WordScanner {
    static final WordScanner WORDS = new WordScanner();

    private static final int FEWEST_BYTES_BETWEEN_FALSE_HITS = 128;
    private static final int BYTES_THAT_EARN_ANOTHER_TRY = 16_384;

    /** Returns how many bytes one step of a loop covers. */
    int stepBytes() {
        return Long.BYTES;
    }

    int asciiEnd(byte[] bytes, int from, int to) {
        int offset = from;
        // The last step overlaps the one before, which spares most texts a loop for the tail.
        for (int last = to - 2 * Long.BYTES; offset <= last; offset = Math.min(offset + 2 * Long.BYTES, last)) {
            if (((Words.getLong(bytes, offset) | Words.getLong(bytes, offset + Long.BYTES)) & Lanes.HIGH_BITS) != 0) {
                break;
            } else if (offset == last) {
                return to;
            }
        }
        for (; offset < to; offset += Long.BYTES) {
            long highBits = Words.wordAt(bytes, offset) & Lanes.HIGH_BITS;
            if (highBits != 0) {
                return Math.min(to, offset + firstLane(highBits));
            }
        }
        return to;
    }

    int indexOf(byte[] bytes, int from, int to, byte wanted) {
        return Lanes.indexOf(bytes, from, to, 0, wanted & 0xFF);
    }

    int indexOfTriple(byte[] bytes, int from, int to, int triple, int middleBytes, int lastBytes) {
        long firsts = broadcast((byte) triple);
        long middles = broadcast((byte) (triple >> 8));
        long lasts = broadcast((byte) (triple >> 16));
        int offset = from;
        for (; offset < to - Long.BYTES; offset += Long.BYTES) {
            long hits = agreements((Words.getLong(bytes, offset) ^ firsts)
                    | (Words.getLong(bytes, offset + middleBytes) ^ middles)
                    | (Words.getLong(bytes, offset + lastBytes) ^ lasts));
            if (hits != 0) {
                return offset + firstLane(hits);
            }
        }
        if (offset >= to) {
            return -1;
        }
        int hit = offset
                + firstLane(agreements((Words.wordAt(bytes, offset) ^ firsts)
                        | (Words.wordAt(bytes, offset + middleBytes) ^ middles)
                        | (Words.wordAt(bytes, offset + lastBytes) ^ lasts)));
        return hit < to ? hit : -1;
    }

    /** It skips words by the two rarest probes, or by three where two let too many through. */
    int indexOf(byte[] bytes, int from, int to, Probes probes) {
        boolean areTwoEnough = true;
        for (int start = from; start < to; start += Long.BYTES) {
            int skipped = start;
            start = areTwoEnough
                    ? skipWords(
                            bytes,
                            start,
                            to,
                            probes.offset2(),
                            broadcast(probes.value(2)),
                            probes.offset3(),
                            broadcast(probes.value(3)))
                    : skipWords(bytes, start, to, probes);
            long differences = (Words.wordAt(bytes, start + probes.offset0()) ^ broadcast(probes.value(0)))
                    | (Words.wordAt(bytes, start + probes.offset1()) ^ broadcast(probes.value(1)))
                    | (Words.wordAt(bytes, start + probes.offset2()) ^ broadcast(probes.value(2)))
                    | (Words.wordAt(bytes, start + probes.offset3()) ^ broadcast(probes.value(3)));
            long hits = agreements(differences);
            if (hits != 0) {
                return start + firstLane(hits) < to ? start + firstLane(hits) : -1;
            }
            areTwoEnough =
                    start - skipped > (areTwoEnough ? FEWEST_BYTES_BETWEEN_FALSE_HITS : BYTES_THAT_EARN_ANOTHER_TRY);
        }
        return -1;
    }

    /** Returns the first word of starts that has one at which two probes agree, or else the last word. */
    private static int skipWords(byte[] bytes, int from, int to, int offset1, long values1, int offset2, long values2) {
        int start = from;
        while (start < to - Long.BYTES
                && (Lanes.pairs(
                                        Words.getLong(bytes, start + offset1),
                                        values1,
                                        Words.getLong(bytes, start + offset2),
                                        values2)
                                & Lanes.HIGH_BITS)
                        == 0) {
            start += Long.BYTES;
        }
        return start;
    }

    private static int skipWords(byte[] bytes, int from, int to, Probes probes) {
        long values1 = broadcast(probes.value(1));
        long values2 = broadcast(probes.value(2));
        long values3 = broadcast(probes.value(3));
        int start = from;
        for (; start < to - Long.BYTES; start += Long.BYTES) {
            long differences = (Words.getLong(bytes, start + probes.offset1()) ^ values1)
                    | (Words.getLong(bytes, start + probes.offset2()) ^ values2)
                    | (Words.getLong(bytes, start + probes.offset3()) ^ values3);
            if (agreements(differences) != 0) {
                break;
            }
        }
        return start;
    }

    int countUtf8(byte[] bytes, int from, int to) {
        return Utf8.count(bytes, from, to);
    }

    int wellFormedUtf8End(byte[] bytes, int from, int to) {
        return Utf8Automaton.accepts(bytes, from, to) ? to : Utf8.wellFormedEnd(bytes, from, to);
    }

    void switchCase(byte[] ascii, int from, int to, byte letterA, byte[] target, int at) {
        int count = to - from;
        int done = 0;
        for (; done <= count - Long.BYTES; done += Long.BYTES) {
            long word = Words.getLong(ascii, from + done);
            Words.setLong(target, at + done, word ^ Lanes.caseBits(word, letterA));
        }
        for (; done < count; done++) {
            byte ch = ascii[from + done];
            target[at + done] = (byte) (ch ^ Lanes.caseBits(ch, letterA));
        }
    }

    /** Marks the first lane that has no difference, and none before it. */
    private static long agreements(long differences) {
        return Lanes.zeros(differences, Lanes.LOW_BITS) & Lanes.HIGH_BITS;
    }

    private static long broadcast(byte value) {
        return (value & 0xFF) * Lanes.LOW_BITS;
    }

    private static int firstLane(long lanes) {
        return Long.numberOfTrailingZeros(lanes) >>> 3;
    }
}
