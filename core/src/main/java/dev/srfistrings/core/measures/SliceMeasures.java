package dev.srfistrings.core.measures;

import dev.srfistrings.api.Metric;

/**
 * Measures a range of a text, which is not empty, by that text's index. So all its slices share one, and consuming it line by
 * line, or match by match, stays linear. The fields are final, so threads may hand it over by a data race.
 */
public final class SliceMeasures implements Measures {
    private final Measures whole;
    private final int start;
    private final int end;

    /** The range starts with the LF of a CRLF, which ends a line of its own there. */
    private final boolean splitsCrlf;

    private final int utf8BytesBefore;
    private final int utf16UnitsBefore;
    private final int lineEndsBefore;

    public SliceMeasures(IndexedText text, int start, int end) {
        whole = text.measures();
        this.start = start;
        this.end = end;
        splitsCrlf = start > 0 && text.at(start) == '\n' && text.at(start - 1) == '\r';
        utf8BytesBefore = whole.measure(Metric.UTF8_BYTES, start);
        utf16UnitsBefore = whole.measure(Metric.UTF16_UNITS, start);
        lineEndsBefore = whole.measure(Metric.LINE_ENDS, start) - (splitsCrlf ? 1 : 0);
    }

    private int before(Metric metric) {
        return switch (metric) {
            case UTF8_BYTES -> utf8BytesBefore;
            case UTF16_UNITS -> utf16UnitsBefore;
            case LINE_ENDS -> lineEndsBefore;
        };
    }

    @Override
    public int measure(Metric metric, int index) {
        return index == 0 ? 0 : whole.measure(metric, start + index) - before(metric);
    }

    @Override
    public int locate(Metric metric, int amount) {
        if (splitsCrlf && metric == Metric.LINE_ENDS && amount == 0) {
            return 0;
        }
        int amountInWhole = (int) Math.min((long) before(metric) + amount, Integer.MAX_VALUE);
        return Math.min(whole.locate(metric, amountInWhole), end) - start;
    }
}
