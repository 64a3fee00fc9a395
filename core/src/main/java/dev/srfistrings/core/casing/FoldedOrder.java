package dev.srfistrings.core.casing;

import dev.srfistrings.core.Storage;
import dev.srfistrings.core.bytes.Lanes;
import dev.srfistrings.core.bytes.Words;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.reading.Walk;
import dev.srfistrings.core.unicode.FullMapping;

/** Orders two texts as their full foldings, and reads no further than the first difference. */
public final class FoldedOrder {

    private static final int CASE_BIT = 0x20;

    private FoldedOrder() {}

    /** Returns whether two texts of ASCII are equal but for case, which needs no table. */
    public static boolean areEqualAscii(FlatText first, FlatText second) {
        if (((first.length() ^ second.length()) | ((first.initial() ^ second.initial()) & ~CASE_BIT)) != 0) {
            return false;
        }
        for (int offset = 0; offset < first.length(); offset += Long.BYTES) {
            long word1 = Words.wordOfLongArray(first.bytes(), offset);
            long word2 = Words.wordOfLongArray(second.bytes(), offset);
            if ((word1 | Lanes.caseBits(word1, 'A')) != (word2 | Lanes.caseBits(word2, 'A'))) {
                return false;
            }
        }
        return true;
    }

    public static int compare(Storage first, Storage second) {
        if (!(first instanceof FlatText flat1 && second instanceof FlatText flat2)) {
            return compareFrom(first, second, 0);
        }
        int folded1 = FullMapping.FOLD.single(flat1.initial());
        int folded2 = FullMapping.FOLD.single(flat2.initial());
        boolean areKnown = (folded1 | folded2) >= 0 && Math.max(flat1.initial(), flat2.initial()) < Character.MAX_VALUE;
        return areKnown && folded1 != folded2 ? folded1 - folded2 : compareFlat(flat1, flat2);
    }

    /** Goes in step, for as long as each character folds to one. */
    private static int compareFlat(FlatText first, FlatText second) {
        int most = Math.min(first.length(), second.length());
        for (int index = 0, offset1 = 0, offset2 = 0; index < most; index++) {
            int folded1 = FullMapping.FOLD.single(first.read(offset1));
            int folded2 = FullMapping.FOLD.single(second.read(offset2));
            if ((folded1 | folded2) < 0) {
                return compareFrom(first, second, index);
            } else if (folded1 != folded2) {
                return folded1 - folded2;
            }
            offset1 = first.next(offset1);
            offset2 = second.next(offset2);
        }
        return first.length() - second.length();
    }

    private static int compareFrom(Storage first, Storage second, int start) {
        Folded chars1 = new Folded(first, start);
        Folded chars2 = new Folded(second, start);
        while (true) {
            int ch1 = chars1.next();
            int ch2 = chars2.next();
            if (ch1 != ch2 || ch1 == Folded.END) {
                return ch1 - ch2;
            }
        }
    }

    /** The characters of a text's folding, made as they are asked for. */
    private static final class Folded {
        static final int END = -1;

        private final Walk walk;
        private String expansion = "";
        private int unit;

        Folded(Storage text, int start) {
            walk = new Walk(text, start, text.length());
        }

        int next() {
            if (unit == expansion.length()) {
                if (!walk.hasNext()) {
                    return END;
                }
                int ch = walk.nextInt();
                int single = FullMapping.FOLD.single(ch);
                if (single >= 0) {
                    return single;
                }
                expansion = FullMapping.FOLD.expansion(ch);
                unit = 0;
            }
            int ch = expansion.codePointAt(unit);
            unit += Character.charCount(ch);
            return ch;
        }
    }
}
