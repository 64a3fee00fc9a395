package dev.srfistrings.core.search;

import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;

/** Tries a few starts one by one, reading character by character. */
final class PlainSearch {
    private PlainSearch() {}

    /** Returns the first match that starts from {@code start} up to {@code startLimit}, or -1. */
    static int first(Storage text, int start, int startLimit, Storage pattern, int patternStart, int length) {
        for (int index = start; index < startLimit; index++) {
            int matched = 0;
            while (matched < length && text.at(index + matched) == pattern.at(patternStart + matched)) {
                matched++;
            }
            if (matched == length) {
                return index;
            }
        }
        return -1;
    }

    /** Returns the first match that starts in a run, which is no shorter than it, and ends after {@code seam} and by {@code end}. */
    static int acrossSeam(Storage text, Run run, int seam, int end, Storage pattern, int patternStart, int length) {
        Encoding encoding = run.encoding();
        int startLimit = Math.min(seam, end - length + 1);
        if (encoding == Encoding.UTF8) {
            return first(text, seam - length + 1, startLimit, pattern, patternStart, length);
        }
        // The run itself rules out most starts, where a read of the text would descend a tree.
        int firstChar = pattern.at(patternStart);
        for (int index = seam - length + 1; index < startLimit; index++) {
            if (encoding.read(run.bytes(), run.toByte() - ((seam - index) << encoding.shift())) == firstChar
                    && first(text, index, index + 1, pattern, patternStart, length) >= 0) {
                return index;
            }
        }
        return -1;
    }
}
