package dev.srfistrings.reports.figures;

import org.jspecify.annotations.Nullable;

/**
 * One subject's result in a {@link Trial}. Less is better.
 *
 * @param value nanoseconds, or for a footprint bytes a character
 * @param error half the confidence interval; 0 if the value is exact or its error unknown
 * @param note what makes it less sure
 */
public record Figure(
        String subject,
        double value,
        double error,
        @Nullable Double bytesAllocated,
        @Nullable String note) {
    /** Below any real measurement. It keeps a value of 0 from making a ratio infinite. */
    private static final double SMALLEST = 1e-3;

    /** Returns the value on a log scale. */
    public Estimate estimate() {
        double positive = Math.max(value, SMALLEST);
        return new Estimate(Math.log(positive), Math.log(positive + error) - Math.log(positive));
    }

    /** Returns how many times larger this is than another. */
    public double times(Figure other) {
        return estimate().times(other.estimate());
    }

    /** Returns whether the two intervals overlap. */
    public boolean ties(Figure other) {
        return Math.abs(value - other.value) <= error + other.error;
    }
}
