package dev.srfistrings.core.search;

import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.reading.Offsets;
import dev.srfistrings.core.reading.Scans;
import dev.srfistrings.core.reading.Storages;
import dev.srfistrings.core.runs.RunList;
import dev.srfistrings.core.unicode.SimpleCase;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds one pattern, any number of times, in O(n + m) each.
 *
 * <p>It filters the bytes of a run by a few probes and compares where they all agree. When a text defeats the filter,
 * it goes on with {@link Kmp}. Runs that are short beside the pattern are first joined into overlapping windows, so that
 * no match is lost at a seam. Windows start small and double, so that an early match costs little.
 */
public final class Search {
    private static final int FIRST_WINDOW_CHARS = 32;
    private static final int LARGEST_WINDOW_CHARS = 8192;

    /** For a short pattern, trying the seam after a wide run costs less than copying the run to a window. */
    private static final int FEWEST_CHARS_SOUGHT_ALONE = 96;

    private final Storage source;
    private final int sourceStart;
    private final Run pattern;
    private final Encoding narrowest;
    private @Nullable BytePattern lastEncoded;
    private @Nullable BytePattern otherEncoded;
    private byte[] window = {};

    /** Prepares to find a range of {@code source}, which must not change while the search is in use. */
    public Search(Storage source, int start, int end) {
        this.source = source;
        this.sourceStart = start;
        this.pattern = RunList.flat(source, start, end);
        this.narrowest = pattern.narrowest();
    }

    /** Returns where the first match in the range starts, or -1. An empty pattern matches at {@code start}. */
    public int first(Storage text, int start, int end) {
        int length = pattern.length();
        if (length <= 1) {
            return length == 0 ? start : CharSearch.first(text, start, end, source.at(sourceStart));
        }
        int windowChars = FIRST_WINDOW_CHARS;
        for (int index = start; end - index >= length; ) {
            int wantedChars = Math.min(end - index, Math.max(windowChars, 2 * length));
            Run run = Storages.runToScan(text, index, end, wantedChars);
            boolean isSoughtAlone = length <= ShortSearch.MOST_PATTERN_CHARS
                    && run.length() >= FEWEST_CHARS_SOUGHT_ALONE
                    && run.encoding().shift() > 0;
            if (run.length() < wantedChars && !isSoughtAlone) {
                run = gather(text, index, index + wantedChars, run.encoding());
            }
            int found = findIn(run);
            if (found >= 0) {
                return Offsets.indexOfByte(text, index, run, found);
            }
            if (found == BytePattern.GAVE_UP) {
                return startOfMatchEndingAt(Criteria.firstStored(text, index, end, new Kmp(chars()), true), length);
            }
            index += isSoughtAlone ? run.length() : run.length() - (length - 1);
            int acrossSeam =
                    isSoughtAlone ? PlainSearch.acrossSeam(text, run, index, end, source, sourceStart, length) : -1;
            if (acrossSeam >= 0) {
                return acrossSeam;
            }
            windowChars = Math.min(2 * windowChars, LARGEST_WINDOW_CHARS);
        }
        return -1;
    }

    /** Returns where the last match in the range starts, or -1. An empty pattern matches at {@code end}. */
    int last(Storage text, int start, int end) {
        int length = pattern.length();
        if (length == 0) {
            return end;
        }
        int windowChars = FIRST_WINDOW_CHARS;
        for (int windowEnd = end; windowEnd - start >= length; ) {
            int windowStart = Math.max(start, windowEnd - Math.max(windowChars, 2 * length));
            if (first(text, windowStart, windowEnd) >= 0) {
                return lastBefore(text, windowEnd);
            }
            windowEnd = windowStart + length - 1;
            windowChars = Math.min(2 * windowChars, LARGEST_WINDOW_CHARS);
        }
        return -1;
    }

    /** Reads leftwards to a match that is known to be there. */
    private int lastBefore(Storage text, int end) {
        int last = sourceStart + pattern.length() - 1;
        int[] reversed = new int[pattern.length()];
        Arrays.setAll(reversed, index -> source.at(last - index));
        Kmp matcher = new Kmp(reversed);
        int index = end - 1;
        while (!matcher.test(text.at(index))) {
            index--;
        }
        return index;
    }

    /** As {@link #first}, with each character folded as SRFI 13 does. */
    int firstCaseless(Storage text, int start, int end) {
        if (pattern.length() == 0) {
            return start;
        }
        Kmp matcher = new Kmp(Arrays.stream(chars()).map(SimpleCase::fold).toArray());
        int last = Criteria.firstStored(text, start, end, ch -> matcher.test(SimpleCase.fold(ch)), true);
        return startOfMatchEndingAt(last, pattern.length());
    }

    private static int startOfMatchEndingAt(int lastIndex, int length) {
        return lastIndex < 0 ? -1 : lastIndex - length + 1;
    }

    private int[] chars() {
        return Scans.toArray(source, sourceStart, sourceStart + pattern.length());
    }

    /** Joins a range in the window, and starts again in a wider encoding if a run needs that. */
    private Run gather(Storage text, int start, int end, Encoding encoding) {
        int mostBytes = (end - start) * encoding.byteCount(Character.MAX_CODE_POINT);
        if (window.length < mostBytes) {
            window = new byte[mostBytes];
        }
        int filledBytes = 0;
        for (int index = start; index < end; ) {
            Run run = text.run(index, end);
            if (encoding.wider(run.encoding()) != encoding) {
                return gather(text, start, end, run.encoding());
            }
            filledBytes = run.copyTo(encoding, window, filledBytes);
            index += run.length();
        }
        return new Run(encoding, window, 0, filledBytes, end - start);
    }

    private int findIn(Run run) {
        Encoding encoding = run.encoding();
        if (encoding.wider(narrowest) != encoding) {
            return BytePattern.ABSENT;
        }
        BytePattern encoded = lastEncoded;
        if (encoded == null || encoded.encoding() != encoding) {
            // The leaves of a rope often alternate between two encodings.
            BytePattern other = otherEncoded;
            otherEncoded = encoded;
            encoded = other != null && other.encoding() == encoding ? other : new BytePattern(pattern, encoding);
            lastEncoded = encoded;
        }
        return encoded.find(run);
    }
}
