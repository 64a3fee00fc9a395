package dev.srfistrings.core.bytes;

import java.util.Arrays;

/**
 * Lets a search without vectors skip most of a text. A gram is four or eight bytes in a row. If the gram at some offset
 * is not in the pattern, no match covers it, which rules out a whole stride of starts. Unlike Horspool's, the stride is
 * constant, so no step waits for the one before it.
 */
public final class GramFilter {

    private static final int MOST_PATTERN_BYTES = 64;
    private static final int SHORTEST_FOR_LONG_GRAMS = 24;
    private static final int HASH_BITS = 12;

    private final boolean[] inPattern = new boolean[1 << HASH_BITS];
    private final long multiplier;
    private final int stride;

    /** The pattern has at least eight bytes. */
    public GramFilter(byte[] pattern, int from, int to) {
        int usedBytes = Math.min(to - from, MOST_PATTERN_BYTES);
        int gramBytes = usedBytes >= SHORTEST_FOR_LONG_GRAMS ? Long.BYTES : Integer.BYTES;
        // Shifting the multiplier pushes the bytes after a short gram out of the product.
        multiplier = 0x9E3779B97F4A7C15L << (Byte.SIZE * (Long.BYTES - gramBytes));
        stride = usedBytes - gramBytes + 1;
        byte[] padded = Arrays.copyOfRange(pattern, from, from + usedBytes + Long.BYTES);
        for (int offset = 0; offset < stride; offset++) {
            inPattern[slotOf(padded, offset)] = true;
        }
    }

    /** The mask changes nothing, but shows the JIT that the slot is in range. */
    private int slotOf(byte[] bytes, int offset) {
        return (int) ((Words.getLong(bytes, offset) * multiplier) >>> (Long.SIZE - HASH_BITS)) & (inPattern.length - 1);
    }

    private boolean isAbsent(byte[] bytes, int offset) {
        return !inPattern[slotOf(bytes, offset)];
    }

    /** As the scanner's search by probes, but it may pass over starts at which the whole pattern cannot match. */
    public int indexOf(byte[] bytes, int from, int to, Probes probes) {
        for (int start = skip(bytes, from, to); start < to; start = skip(bytes, start + stride, to)) {
            int found = Scanners.indexOf(bytes, start, Math.min(start + stride, to), probes);
            if (found >= 0) {
                Scan.PROBES.count(start - from);
                return found;
            }
        }
        Scan.PROBES.count(to - from);
        return -1;
    }

    /** Tests, for each stride, the one gram that all its matches would cover: that at its last start. */
    private int skip(byte[] bytes, int from, int to) {
        int gram = from + stride - 1;
        // The JIT does not unroll a loop whose stride it cannot see.
        while (gram < to - 3 * stride
                && isAbsent(bytes, gram)
                && isAbsent(bytes, gram + stride)
                && isAbsent(bytes, gram + 2 * stride)
                && isAbsent(bytes, gram + 3 * stride)) {
            gram += 4 * stride;
        }
        while (gram < to && isAbsent(bytes, gram)) {
            gram += stride;
        }
        return gram - stride + 1;
    }
}
