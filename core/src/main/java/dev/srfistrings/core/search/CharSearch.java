package dev.srfistrings.core.search;

import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.bytes.Lanes;
import dev.srfistrings.core.bytes.Scanners;
import dev.srfistrings.core.bytes.Utf8Sequences;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.reading.Offsets;
import dev.srfistrings.core.reading.Storages;

/** Finds one character. It never crosses a seam between runs, so it needs no set-up and no allocation. */
public final class CharSearch {
    /** A hit this near is found before a long scan would have got going. */
    private static final int NEAR_BYTES = 256;

    private static final int SOON_BYTES = 32;

    private CharSearch() {}

    /** Returns whether {@code ch} is ASCII, and so one unit of any encoding, and the whole text is near. */
    public static boolean isQuick(FlatText text, int ch) {
        return ch >= 0 && ch <= 0x7F && text.length() <= NEAR_BYTES;
    }

    /** As {@link #first}, in a whole text, where {@link #isQuick} holds. */
    public static int firstQuickly(FlatText text, int ch) {
        int found = Lanes.indexOf(text.bytes(), 0, text.byteCount(), text.shift(), ch);
        return found >= 0 && text.isUtf8() ? text.lengthBetween(0, found) : found >> text.shift();
    }

    /** Returns the first index of {@code ch} in the range, or -1. */
    static int first(Storage text, int start, int end, int ch) {
        if (text instanceof FlatText flat) {
            int from = flat.offsetOf(start);
            int found = find(flat.encoding(), flat.bytes(), from, flat.offsetOf(end), ch);
            return found < 0 ? -1 : Offsets.indexOfByte(flat, start, from, found);
        }
        return firstInRuns(text, start, end, ch);
    }

    /** Returns the last index of an ASCII character in the range, or -1. */
    static int lastAscii(FlatText text, int start, int end, int ch) {
        int to = text.offsetOf(end);
        int found = Lanes.lastIndexOf(text.bytes(), text.offsetOf(start), to, text.shift(), ch);
        return found < 0 ? -1 : end - text.lengthBetween(found, to);
    }

    private static int firstInRuns(Storage text, int start, int end, int ch) {
        for (int index = start; index < end; ) {
            Run run = Storages.runToScan(text, index, end, index - start);
            int found = find(run.encoding(), run.bytes(), run.fromByte(), run.toByte(), ch);
            if (found >= 0) {
                return Offsets.indexOfByte(text, index, run, found);
            }
            index += run.length();
        }
        return -1;
    }

    /** As {@link #find}, and quicker if the character is within a few words, as the delimiter of a field is. */
    public static int findSoon(Encoding encoding, byte[] bytes, int from, int to, int ch) {
        int nearEnd = ch > 0x7F ? from : from + Math.min(to - from, SOON_BYTES);
        int found = Lanes.indexOfNear(bytes, from, nearEnd, encoding.shift(), ch);
        return found >= 0 || nearEnd == to ? found : find(encoding, bytes, nearEnd, to, ch);
    }

    /** Returns the offset of the first {@code ch}, or -1. */
    private static int find(Encoding encoding, byte[] bytes, int from, int to, int ch) {
        if (ch > 0x7F && !encoding.holds(ch)) {
            return -1;
        } else if (ch > 0x7F && encoding == Encoding.UTF8) {
            return findWide(encoding, bytes, from, to, ch);
        } else if (encoding.shift() == 0) {
            return Scanners.indexOf(bytes, from, to, (byte) ch);
        }
        int nearEnd = from + Math.min(to - from, NEAR_BYTES);
        int found = Lanes.indexOf(bytes, from, nearEnd, encoding.shift(), ch);
        return found >= 0 || nearEnd == to ? found : findWide(encoding, bytes, nearEnd, to, ch);
    }

    /** The filter is the character's first byte and its last two. That of UTF-32 ends at its third, as the fourth is always 0. */
    private static int findWide(Encoding encoding, byte[] bytes, int from, int to, int ch) {
        int lastBytes = encoding == Encoding.UTF32 ? 2 : encoding.byteCount(ch) - 1;
        int units = encoding == Encoding.UTF8 ? Utf8Sequences.of(ch) : ch;
        int triple = Scanners.triple(units, units >> (Byte.SIZE * (lastBytes - 1)), units >> (Byte.SIZE * lastBytes));
        int unitMask = (1 << encoding.shift()) - 1;
        for (int start = from; ; start++) {
            start = Scanners.indexOfTriple(bytes, start, to - lastBytes, triple, lastBytes - 1, lastBytes);
            if (start < 0
                    || (((start - from) & unitMask) == 0 && (lastBytes < 3 || encoding.read(bytes, start) == ch))) {
                return start;
            }
        }
    }
}
