package dev.srfistrings.core.measures;

import dev.srfistrings.api.Metric;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.bytes.Lanes;
import dev.srfistrings.core.bytes.Utf8;
import dev.srfistrings.core.bytes.Words;
import java.util.Arrays;

/** Measures the start of one run. {@code isAfterCr} says whether a CR comes just before it. */
public final class RunMeasures {
    private static final int USUAL_MOST_LINES_IN_A_RUN = 16;

    private RunMeasures() {}

    /** Returns the amount in the whole run. */
    public static int measure(Metric metric, Run run, boolean isAfterCr) {
        if (metric == Metric.UTF8_BYTES) {
            return run.byteCountIn(Encoding.UTF8);
        } else if (metric == Metric.UTF16_UNITS) {
            return run.length() + astralChars(run);
        }
        int ends = 0;
        for (int offset = nextLineEnd(run, run.fromByte(), isAfterCr);
                offset >= 0;
                offset = nextLineEnd(run, offset + (1 << run.encoding().shift()), isAfterCr)) {
            ends++;
        }
        return ends;
    }

    /** Returns how many characters have at most {@code amount} between them, which may be all. */
    public static int locate(Metric metric, Run run, boolean isAfterCr, int amount) {
        Encoding encoding = run.encoding();
        if (metric == Metric.LINE_ENDS) {
            int offset = nextLineEnd(run, run.fromByte(), isAfterCr);
            for (int passed = 0; passed < amount && offset >= 0; passed++) {
                offset = nextLineEnd(run, offset + (1 << encoding.shift()), isAfterCr);
            }
            if (offset < 0) {
                return run.length();
            }
            return encoding == Encoding.UTF8
                    ? Utf8.count(run.bytes(), run.fromByte(), offset)
                    : (offset - run.fromByte()) >> encoding.shift();
        }
        if (encoding == Encoding.ASCII || (metric == Metric.UTF16_UNITS && !encoding.holds(Character.MAX_CODE_POINT))) {
            return Math.min(amount, run.length());
        }
        int count = 0;
        for (int offset = run.fromByte(), left = amount; count < run.length(); count++) {
            int ch = encoding.read(run.bytes(), offset);
            left -= metric == Metric.UTF8_BYTES ? Utf8.byteCount(ch) : Character.charCount(ch);
            if (left < 0) {
                break;
            }
            offset += encoding.byteCount(ch);
        }
        return count;
    }

    /** Returns where each line end starts in a run of a fixed width, as if nothing came before it. */
    public static int[] lineEndIndexes(Run run) {
        int shift = run.encoding().shift();
        int[] indexes = new int[USUAL_MOST_LINES_IN_A_RUN];
        int count = 0;
        for (int offset = nextLineEnd(run, run.fromByte(), false);
                offset >= 0;
                offset = nextLineEnd(run, offset + (1 << shift), false)) {
            if (count == indexes.length) {
                indexes = Arrays.copyOf(indexes, 2 * count);
            }
            indexes[count++] = (offset - run.fromByte()) >> shift;
        }
        return Arrays.copyOf(indexes, count);
    }

    /** Returns whether a run that is not empty ends in a CR. */
    static boolean endsInCr(Run run) {
        return unitAt(run, run.toByte() - (1 << run.encoding().shift())) == '\r';
    }

    private static int astralChars(Run run) {
        byte[] bytes = run.bytes();
        int count = 0;
        if (run.encoding() == Encoding.UTF32) {
            for (int offset = run.fromByte(), to = run.toByte(); offset < to; offset += Integer.BYTES) {
                count += (Character.MAX_VALUE - Words.getInt(bytes, offset)) >>> 31;
            }
        } else if (run.encoding() == Encoding.UTF8) {
            for (int offset = run.fromByte(), to = run.toByte(); offset < to; offset++) {
                count += (0xEF - (bytes[offset] & 0xFF)) >>> 31;
            }
        }
        return count;
    }

    /** Returns the offset of the next CR, or LF that follows none, or else -1. */
    private static int nextLineEnd(Run run, int from, boolean isAfterCr) {
        int width = 1 << run.encoding().shift();
        for (int offset = from; ; offset += width) {
            offset = Lanes.indexOfEither(
                    run.bytes(), offset, run.toByte(), run.encoding().shift(), '\r', '\n');
            if (offset < 0
                    || unitAt(run, offset) == '\r'
                    || !(offset == run.fromByte() ? isAfterCr : unitAt(run, offset - width) == '\r')) {
                return offset;
            }
        }
    }

    private static int unitAt(Run run, int offset) {
        return run.encoding().shift() == 0
                ? run.bytes()[offset]
                : run.encoding().read(run.bytes(), offset);
    }
}
