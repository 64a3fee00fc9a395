package dev.srfistrings.reports.figures;

/**
 * A positive quantity on a log scale, where a ratio is a difference and its error is easy to carry along.
 *
 * @param log the natural logarithm of the quantity
 * @param spread half the interval around {@code log}
 */
public record Estimate(double log, double spread) {
    /** Returns the ratio of this to another. */
    public Estimate over(Estimate other) {
        return new Estimate(log - other.log, Math.hypot(spread, other.spread));
    }

    /** Returns the ratio of this to another, without its error. */
    public double times(Estimate other) {
        return Math.exp(log - other.log);
    }

    /** Returns whether the two intervals overlap. */
    public boolean ties(Estimate other) {
        return Math.abs(log - other.log) <= spread + other.spread;
    }
}
