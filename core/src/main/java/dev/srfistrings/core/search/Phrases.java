package dev.srfistrings.core.search;

import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.bytes.Scanners;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.reading.Offsets;
import dev.srfistrings.core.reading.Storages;

/** Finds a pattern that is sought once: by {@link ShortSearch} where a match is near, and by {@link Search} beyond that. */
public final class Phrases {
    /** Passing this many characters takes about as long as setting a {@link Search} up. */
    private static final int NEAR_CHARS = 1024;

    /** Among short runs the set-up is dearer, since it takes a window to join them in. Only vectors repay that. */
    private static final int NEAR_CHARS_IN_SHORT_RUNS = 8192;

    /** Up to this many starts, a storage that is read character by character is not worth a set-up either. */
    private static final int MOST_STARTS_TRIED_PLAINLY = 32;

    private Phrases() {}

    /**
     * Returns an index before which one whole text has no match of another, or -1 if it has none at all. For most lines that
     * answers a search.
     */
    public static int earliestStart(FlatText text, FlatText pattern) {
        if (!text.agreesWith(pattern) || text.length() > NEAR_CHARS || pattern.isEmpty()) {
            return 0;
        }
        int probe = ShortSearch.firstCandidate(text, pattern);
        return probe < 0 ? -1 : text.isUtf8() ? text.lengthBetween(0, probe + 1) - 1 : probe >> text.shift();
    }

    /** Returns where the first match in the range starts, or -1. An empty pattern matches at {@code start}. */
    public static int first(Storage text, int start, int end, Storage pattern, int patternStart, int patternEnd) {
        int length = patternEnd - patternStart;
        if (length == 1) {
            return CharSearch.first(text, start, end, pattern.at(patternStart));
        }
        if (text instanceof FlatText flat
                && pattern instanceof FlatText flatPattern
                && ShortSearch.suits(flat.encoding(), flatPattern, length)) {
            int nearEnd = Math.min(end, start + NEAR_CHARS);
            int from = flat.offsetOf(start);
            int found = ShortSearch.find(
                    flat.encoding(),
                    flat.bytes(),
                    from,
                    flat.offsetOf(nearEnd),
                    flatPattern,
                    flatPattern.offsetOf(patternStart),
                    flatPattern.offsetOf(patternEnd));
            if (found >= 0) {
                return Offsets.indexOfByte(flat, start, from, found);
            }
            return nearEnd == end
                    ? -1
                    : new Search(pattern, patternStart, patternEnd).first(text, nearEnd - length + 1, end);
        }
        return firstInRuns(text, start, end, pattern, patternStart, length);
    }

    private static int firstInRuns(Storage text, int start, int end, Storage pattern, int patternStart, int length) {
        if (end - start - length < MOST_STARTS_TRIED_PLAINLY) {
            return PlainSearch.first(text, start, end - length + 1, pattern, patternStart, length);
        }
        int nearChars = Scanners.searchesWithVectors() ? NEAR_CHARS_IN_SHORT_RUNS : Integer.MAX_VALUE;
        int index = start;
        while (pattern instanceof FlatText flatPattern && index - start < nearChars && end - index >= length) {
            Run run = Storages.runToScan(text, index, Math.min(end, index + NEAR_CHARS), index - start);
            Scanners.countSearched(run.toByte() - run.fromByte());
            if (run.length() < length || !ShortSearch.suits(run.encoding(), flatPattern, length)) {
                break;
            }
            int found = ShortSearch.find(
                    run.encoding(),
                    run.bytes(),
                    run.fromByte(),
                    run.toByte(),
                    flatPattern,
                    flatPattern.offsetOf(patternStart),
                    flatPattern.offsetOf(patternStart + length));
            if (found >= 0) {
                return Offsets.indexOfByte(text, index, run, found);
            }
            index += run.length();
            int acrossSeam = PlainSearch.acrossSeam(text, run, index, end, pattern, patternStart, length);
            if (acrossSeam >= 0) {
                return acrossSeam;
            } else if (run.length() == NEAR_CHARS) {
                break;
            }
        }
        return new Search(pattern, patternStart, patternStart + length).first(text, index, end);
    }

    /** Returns where the last match in the range starts, or -1. An empty pattern matches at {@code end}. */
    public static int last(Storage text, int start, int end, Storage pattern, int patternStart, int patternEnd) {
        if (text instanceof FlatText flat
                && pattern instanceof FlatText flatPattern
                && ShortSearch.suits(flat.encoding(), flatPattern, patternEnd - patternStart)) {
            int to = flat.offsetOf(end);
            int found = ShortSearch.findLast(
                    flat,
                    flat.offsetOf(start),
                    to,
                    flatPattern,
                    flatPattern.offsetOf(patternStart),
                    flatPattern.offsetOf(patternEnd));
            return found < 0 ? -1 : end - flat.lengthBetween(found, to);
        }
        return new Search(pattern, patternStart, patternEnd).last(text, start, end);
    }

    /** As {@link #first}, with each character folded as SRFI 13 does. */
    public static int firstCaseless(
            Storage text, int start, int end, Storage pattern, int patternStart, int patternEnd) {
        int length = patternEnd - patternStart;
        return text instanceof FlatText flat
                        && pattern instanceof FlatText flatPattern
                        && length > 0
                        && length <= ShortSearch.MOST_PATTERN_CHARS
                ? ShortSearch.firstCaseless(flat, start, end, flatPattern, patternStart, length)
                : new Search(pattern, patternStart, patternEnd).firstCaseless(text, start, end);
    }
}
