package dev.srfistrings.core.search;

import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.bytes.Lanes;
import dev.srfistrings.core.bytes.Scanners;
import dev.srfistrings.core.bytes.Utf8;
import dev.srfistrings.core.bytes.Words;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.order.Comparisons;
import dev.srfistrings.core.unicode.SimpleCase;

/**
 * Finds a short pattern with no set-up. It filters by three units of the pattern and compares where all agree, so it is
 * O(mn) at worst, with m bounded by {@link #MOST_PATTERN_CHARS}.
 */
public final class ShortSearch {
    static final int MOST_PATTERN_CHARS = 32;

    private ShortSearch() {}

    /** Returns whether {@code length} characters of the pattern can be sought in this encoding. */
    public static boolean suits(Encoding encoding, FlatText pattern, int length) {
        return length > 0
                && length <= MOST_PATTERN_CHARS
                && (pattern.isAscii() || pattern.isUtf8() == (encoding == Encoding.UTF8) || encoding == Encoding.ASCII);
    }

    /** Returns the offset of the first match of the pattern's bytes from {@code patternFrom} up to {@code patternTo}, or -1. */
    public static int find(
            Encoding encoding, byte[] bytes, int from, int to, FlatText pattern, int patternFrom, int patternTo) {
        int shift = encoding.shift();
        int patternShift = pattern.shift();
        byte[] sought = pattern.bytes();
        // A probe is the byte with a character's lowest bits: the first of a fixed width, and the last in UTF-8.
        int firstProbe = pattern.isUtf8() ? pattern.next(patternFrom) - 1 : patternFrom;
        int lastProbe = patternTo - (1 << patternShift);
        int middleProbe = pattern.isUtf8()
                ? pattern.next(Utf8.startOf(sought, (firstProbe + lastProbe + 1) >>> 1)) - 1
                : ((firstProbe + lastProbe) >>> 1) & -(1 << patternShift);
        int triple = Scanners.triple(sought[firstProbe], sought[middleProbe], sought[lastProbe]);
        int skippedBytes = firstProbe - patternFrom;
        int middleBytes = (middleProbe - firstProbe) >> patternShift << shift;
        int lastBytes = (lastProbe - firstProbe) >> patternShift << shift;
        for (int probe = from + skippedBytes; ; probe++) {
            probe = Scanners.indexOfTriple(bytes, probe, to - lastBytes, triple, middleBytes, lastBytes);
            if (probe < 0) {
                return -1;
            } else if (((probe - from) & ((1 << shift) - 1)) == 0
                    && matchesAt(bytes, probe - skippedBytes, shift, pattern, patternFrom, patternTo)) {
                return probe - skippedBytes;
            }
        }
    }

    /** Returns a byte of the first character at which the filter lets one whole text match in another, or -1. Their encodings agree. */
    static int firstCandidate(FlatText text, FlatText pattern) {
        byte[] sought = pattern.bytes();
        int firstProbe = pattern.isUtf8() ? pattern.next(0) - 1 : 0;
        int lastProbe = pattern.byteCount() - (1 << pattern.shift());
        return Lanes.indexOfPair(
                text.bytes(),
                firstProbe,
                text.byteCount() - lastProbe + firstProbe,
                sought[firstProbe],
                sought[lastProbe],
                lastProbe - firstProbe);
    }

    /** As {@link #find}, for the last match. */
    static int findLast(FlatText text, int from, int to, FlatText pattern, int patternFrom, int patternTo) {
        byte[] bytes = text.bytes();
        int shift = text.shift();
        int patternShift = pattern.shift();
        int lastUnitBytes = ((patternTo - patternFrom) >> patternShift << shift) - (1 << shift);
        int last = unit(pattern.bytes(), patternTo - (1 << patternShift), patternShift);
        if (patternShift > shift && !text.encoding().holds(last)) {
            return -1;
        }
        for (int probe = to; ; ) {
            probe = Lanes.lastIndexOf(bytes, from + lastUnitBytes, probe, shift, last);
            if (probe < 0) {
                return -1;
            } else if (matchesAt(bytes, probe - lastUnitBytes, shift, pattern, patternFrom, patternTo)) {
                return probe - lastUnitBytes;
            }
        }
    }

    /** Returns the index of the first match in the range, with each character folded as SRFI 13 does, or -1. */
    static int firstCaseless(FlatText text, int start, int end, FlatText pattern, int patternStart, int length) {
        int first = SimpleCase.fold(pattern.at(patternStart));
        for (int index = start, offset = text.offsetOf(start);
                index <= end - length;
                index++, offset = text.next(offset)) {
            if (SimpleCase.fold(text.read(offset)) == first
                    && Comparisons.CASELESS.areEqual(text, index, pattern, patternStart, length)) {
                return index;
            }
        }
        return -1;
    }

    private static boolean matchesAt(
            byte[] bytes, int at, int shift, FlatText pattern, int patternFrom, int patternTo) {
        int patternShift = pattern.shift();
        if (patternShift == shift) {
            return Words.commonBytes(bytes, at, pattern.bytes(), patternFrom, patternTo - patternFrom)
                    == patternTo - patternFrom;
        }
        for (int offset = patternFrom, next = at; offset < patternTo; offset += 1 << patternShift, next += 1 << shift) {
            if (unit(pattern.bytes(), offset, patternShift) != unit(bytes, next, shift)) {
                return false;
            }
        }
        return true;
    }

    private static int unit(byte[] bytes, int offset, int shift) {
        return shift == 0
                ? bytes[offset] & 0xFF
                : shift == 1 ? Words.getChar(bytes, offset) : Words.getInt(bytes, offset);
    }
}
