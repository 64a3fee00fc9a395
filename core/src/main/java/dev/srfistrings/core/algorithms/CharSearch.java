package dev.srfistrings.core.algorithms;

import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.bytes.Scanners;
import dev.srfistrings.core.bytes.Utf8;

/** Finds one character. It never crosses a seam between runs, so it needs no set-up and no allocation. */
final class CharSearch {
    private CharSearch() {}

    /** Returns the first index of {@code ch} in the range, or -1. */
    static int first(Storage text, int start, int end, int ch) {
        for (int index = start; index < end; ) {
            Run run = Storages.runToScan(text, index, end, index - start);
            int found =
                    run.encoding().holds(ch) ? find(run.encoding(), run.bytes(), run.fromByte(), run.toByte(), ch) : -1;
            if (found >= 0) {
                return Offsets.indexOfByte(text, index, run, found);
            }
            index += run.length();
        }
        return -1;
    }

    private static int find(Encoding encoding, byte[] bytes, int from, int to, int ch) {
        int charBytes = encoding.byteCount(ch);
        if (charBytes == 1) {
            return Scanners.BEST.indexOf(bytes, from, to, (byte) ch);
        }
        // The filter is the two bytes with the character's lowest bits: first when fixed, and last in UTF-8.
        boolean isUtf8 = encoding == Encoding.UTF8;
        int skippedBytes = isUtf8 ? charBytes - 2 : 0;
        byte first = (byte) (isUtf8 ? (charBytes == 2 ? 0xC0 : 0x80) | (ch >> 6 & 0x3F) : ch);
        byte second = (byte) (isUtf8 ? 0x80 | (ch & 0x3F) : ch >> 8);
        for (int pair = from + skippedBytes; ; pair++) {
            pair = Scanners.BEST.indexOfPair(bytes, pair, to - 1, first, second);
            if (pair < 0) {
                return -1;
            }
            int start = pair - skippedBytes;
            boolean startsChar = isUtf8 ? !Utf8.isContinuation(bytes[start]) : ((start - from) & (charBytes - 1)) == 0;
            if (startsChar && encoding.read(bytes, start) == ch) {
                return start;
            }
        }
    }
}
