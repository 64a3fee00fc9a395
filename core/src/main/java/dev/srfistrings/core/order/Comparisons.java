package dev.srfistrings.core.order;

import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.reading.Offsets;
import dev.srfistrings.core.reading.Storages;
import dev.srfistrings.core.runs.RunLoops;
import dev.srfistrings.core.unicode.SimpleCase;
import java.util.Arrays;

/** Common prefixes and suffixes, and the order by code point that follows from them. */
public enum Comparisons {
    EXACT,
    /** SRFI 13's way: each character is folded on its own. */
    CASELESS;

    public static int compare(Storage first, Storage second) {
        return EXACT.compare(first, 0, first.length(), second, 0, second.length());
    }

    public int compare(Storage s1, int start1, int end1, Storage s2, int start2, int end2) {
        int common = commonPrefix(s1, start1, s2, start2, Math.min(end1 - start1, end2 - start2));
        return orderAt(s1, start1 + common, end1, s2, start2 + common, end2);
    }

    /** Returns the order of two ranges whose common prefix ends at the two indexes. */
    public int orderAt(Storage s1, int index1, int end1, Storage s2, int index2, int end2) {
        return index1 == end1 || index2 == end2
                ? Integer.compare(end1 - index1, end2 - index2)
                : Integer.compare(key(s1.at(index1)), key(s2.at(index2)));
    }

    /** Returns how many characters agree from the two starts on, up to {@code most}. */
    public int commonPrefix(Storage s1, int start1, Storage s2, int start2, int most) {
        if (s1 instanceof FlatText first && s2 instanceof FlatText second) {
            if (this == EXACT && (start1 | start2) == 0 && first.initial() != second.initial()) {
                return 0;
            }
            return this == EXACT && first.agreesWith(second)
                    ? FlatAffixes.prefixByBytes(first, start1, second, start2, most)
                    : FlatAffixes.prefix(this, first, start1, second, start2, most);
        }
        int common = exactPrefix(s1, start1, s2, start2, most);
        while (this == CASELESS && common < most && agree(s1.at(start1 + common), s2.at(start2 + common))) {
            common++;
        }
        return common;
    }

    /** Returns how many characters agree before the two ends, up to {@code most}. */
    public int commonSuffix(Storage s1, int end1, Storage s2, int end2, int most) {
        if (s1 instanceof FlatText first && s2 instanceof FlatText second) {
            return FlatAffixes.suffix(this, first, end1, second, end2, most);
        }
        int common = 0;
        while (common < most && agree(s1.at(end1 - 1 - common), s2.at(end2 - 1 - common))) {
            common++;
        }
        return common;
    }

    /** Returns whether the {@code length} characters from each start agree. */
    public boolean areEqual(Storage s1, int start1, Storage s2, int start2, int length) {
        return commonPrefix(s1, start1, s2, start2, length) == length;
    }

    boolean agree(int first, int second) {
        return first == second || (this == CASELESS && SimpleCase.fold(first) == SimpleCase.fold(second));
    }

    private int key(int ch) {
        return this == EXACT ? ch : SimpleCase.fold(ch);
    }

    private static int exactPrefix(Storage s1, int start1, Storage s2, int start2, int most) {
        int common = 0;
        while (common < most) {
            Run first = Storages.runToScan(s1, start1 + common, start1 + most, common);
            Run second = s2.run(start2 + common, start2 + common + first.length());
            int agreeing = commonPrefix(s1, start1 + common, first, second);
            common += agreeing;
            if (agreeing < second.length()) {
                break;
            }
        }
        return common;
    }

    /** The second run has no more characters than the first, which starts at {@code runStart}. */
    private static int commonPrefix(Storage storage, int runStart, Run first, Run second) {
        if (!first.encoding().agreesWith(second.encoding())) {
            return RunLoops.commonPrefix(first, second);
        }
        int byteCount = Math.min(first.toByte() - first.fromByte(), second.toByte() - second.fromByte());
        int mismatch = Arrays.mismatch(
                first.bytes(),
                first.fromByte(),
                first.fromByte() + byteCount,
                second.bytes(),
                second.fromByte(),
                second.fromByte() + byteCount);
        return mismatch < 0
                ? second.length()
                : Offsets.indexOfByte(storage, runStart, first, first.fromByte() + mismatch) - runStart;
    }
}
