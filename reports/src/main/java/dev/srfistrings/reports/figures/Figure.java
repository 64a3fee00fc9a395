package dev.srfistrings.reports.figures;

import org.jspecify.annotations.Nullable;

/**
 * One subject's result in a {@link Trial}. Less is better.
 *
 * @param value nanoseconds, or for a footprint bytes a character
 * @param error half the confidence interval; 0 if the value is exact or its error unknown
 * @param note what makes it less sure
 * @param forks how many JVMs a time comes from, if that is known
 */
public record Figure(
        String subject,
        double value,
        double error,
        @Nullable Double bytesAllocated,
        @Nullable String note,
        @Nullable Integer forks) {
    /** Below any real measurement. It keeps a value of 0 from making a ratio infinite. */
    private static final double SMALLEST = 1e-3;

    /** Figures are written to three digits, so a lead below this share would read "1×". */
    private static final double LEAST_LEAD = 0.005;

    /** Makes a figure of which no more is known than its value and error. */
    public Figure(String subject, double value, double error) {
        this(subject, value, error, null, null, null);
    }

    /** Returns the value on a log scale. */
    public Estimate estimate() {
        double positive = Math.max(value, SMALLEST);
        return new Estimate(Math.log(positive), Math.log(positive + error) - Math.log(positive));
    }

    /** Returns how many times larger this is than another. */
    public double times(Figure other) {
        return estimate().times(other.estimate());
    }

    /** Returns whether the two intervals overlap, or the values are all but equal. */
    public boolean ties(Figure other) {
        return Math.abs(value - other.value)
                <= Math.max(error + other.error, LEAST_LEAD * Math.min(value, other.value));
    }
}
