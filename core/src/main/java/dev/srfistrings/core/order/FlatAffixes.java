package dev.srfistrings.core.order;

import dev.srfistrings.core.bytes.Words;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.reading.Offsets;

/** The common prefixes and suffixes of two flat texts. */
public final class FlatAffixes {
    private FlatAffixes() {}

    /** Returns whether one whole text starts another. */
    public static boolean isPrefix(FlatText prefix, FlatText text) {
        if (prefix.initial() != text.initial()) {
            return prefix.isEmpty();
        }
        int count = prefix.byteCount();
        return prefix.agreesWith(text)
                ? count <= text.byteCount() && Words.commonBytes(prefix.bytes(), 0, text.bytes(), 0, count) == count
                : prefix.length() <= text.length()
                        && prefix(Comparisons.EXACT, prefix, 0, text, 0, prefix.length()) == prefix.length();
    }

    /** Returns whether one whole text ends another. */
    public static boolean isSuffix(FlatText suffix, FlatText text) {
        int count = suffix.byteCount();
        int from = text.byteCount() - count;
        return suffix.agreesWith(text)
                ? from >= 0 && Words.commonBytes(suffix.bytes(), 0, text.bytes(), from, count) == count
                : suffix.length() <= text.length()
                        && suffix(Comparisons.EXACT, suffix, suffix.length(), text, text.length(), suffix.length())
                                == suffix.length();
    }

    /** The two encodings must agree. */
    static int prefixByBytes(FlatText first, int start1, FlatText second, int start2, int most) {
        int from1 = first.offsetOf(start1);
        int from2 = second.offsetOf(start2);
        // This spares finding where the range ends in UTF-8. It may pass that end, but no more than fourfold.
        int mostBytes = first.isUtf8() ? most * Integer.BYTES : most << first.shift();
        int count = Math.min(mostBytes, Math.min(first.byteCount() - from1, second.byteCount() - from2));
        int end1 = from1 + Words.commonBytes(first.bytes(), from1, second.bytes(), from2, count);
        return Math.min(
                most,
                (end1 == first.byteCount() ? first.length() : Offsets.indexOfByte(first, start1, from1, end1))
                        - start1);
    }

    static int prefix(Comparisons how, FlatText first, int start1, FlatText second, int start2, int most) {
        int offset1 = first.offsetOf(start1);
        int offset2 = second.offsetOf(start2);
        int common = 0;
        while (common < most && how.agree(first.read(offset1), second.read(offset2))) {
            offset1 = first.next(offset1);
            offset2 = second.next(offset2);
            common++;
        }
        return common;
    }

    static int suffix(Comparisons how, FlatText first, int end1, FlatText second, int end2, int most) {
        int offset1 = first.offsetOf(end1);
        int offset2 = second.offsetOf(end2);
        int common = 0;
        for (; common < most; common++) {
            offset1 = first.previous(offset1);
            offset2 = second.previous(offset2);
            if (!how.agree(first.read(offset1), second.read(offset2))) {
                break;
            }
        }
        return common;
    }
}
