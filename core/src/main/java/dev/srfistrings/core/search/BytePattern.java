package dev.srfistrings.core.search;

import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.bytes.GramFilter;
import dev.srfistrings.core.bytes.Probes;
import dev.srfistrings.core.bytes.Scanners;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A non-empty pattern in one encoding, to be found among the bytes of a run in the same encoding. */
final class BytePattern {
    static final int ABSENT = -1;

    /** Too many near misses: the caller must use a search that is linear in the worst case. */
    static final int GAVE_UP = -2;

    private static final int FEWEST_BYTES_WORTH_GRAMS = 4096;

    /** A shorter pattern has too short a stride to beat testing eight starts a word. */
    private static final int FEWEST_CHARS_WORTH_GRAMS = 12;

    private static final int COMPARED_BYTES_PER_BYTE_PASSED = 8;

    private final Encoding encoding;
    private final Run pattern;
    private final Probes probes;
    private @Nullable GramFilter grams;

    /** The encoding must hold the pattern. */
    BytePattern(Run characters, Encoding encoding) {
        this.encoding = encoding;
        this.pattern = encoding.agreesWith(characters.encoding()) ? characters : characters.copyAs(encoding);
        this.probes = Probes.choose(pattern.bytes(), pattern.fromByte(), pattern.toByte());
    }

    Encoding encoding() {
        return encoding;
    }

    private @Nullable GramFilter gramsFor(Run run) {
        if (grams == null
                && !Scanners.searchesWithVectors()
                && pattern.length() >= FEWEST_CHARS_WORTH_GRAMS
                && run.toByte() - run.fromByte() >= FEWEST_BYTES_WORTH_GRAMS) {
            grams = new GramFilter(pattern.bytes(), pattern.fromByte(), pattern.toByte());
        }
        return grams;
    }

    /** Returns the offset of the first match in the run's array, {@link #ABSENT} or {@link #GAVE_UP}. */
    int find(Run run) {
        byte[] bytes = run.bytes();
        int patternBytes = pattern.toByte() - pattern.fromByte();
        int startLimit = run.toByte() - patternBytes + 1;
        int unitMask = (1 << encoding.shift()) - 1;
        GramFilter filter = gramsFor(run);
        long comparedBytes = 0;
        for (int start = run.fromByte(); ; start++) {
            start = filter == null
                    ? Scanners.indexOf(bytes, start, startLimit, probes)
                    : filter.indexOf(bytes, start, startLimit, probes);
            if (start < 0) {
                return ABSENT;
            }
            int passedBytes = start - run.fromByte();
            if ((passedBytes & unitMask) == 0) {
                int mismatch = Arrays.mismatch(
                        bytes, start, start + patternBytes, pattern.bytes(), pattern.fromByte(), pattern.toByte());
                if (mismatch < 0) {
                    return start;
                }
                comparedBytes += mismatch;
                if (comparedBytes > COMPARED_BYTES_PER_BYTE_PASSED * ((long) passedBytes + patternBytes)) {
                    return GAVE_UP;
                }
            }
        }
    }
}
