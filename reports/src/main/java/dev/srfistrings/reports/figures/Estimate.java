package dev.srfistrings.reports.figures;

import java.util.List;

/**
 * A positive quantity on a log scale, where a ratio is a difference and its error is easy to carry along.
 *
 * @param log the natural logarithm of the quantity
 * @param spread half the interval around {@code log}
 */
public record Estimate(double log, double spread) {
    /** Returns the weighted geometric mean. The errors are independent, so they add in quadrature. */
    public static Estimate mean(List<Estimate> estimates, List<? extends Number> weights) {
        double total = weights.stream().mapToDouble(Number::doubleValue).sum();
        double log = 0;
        double spread = 0;
        for (int i = 0; i < estimates.size(); i++) {
            double share = weights.get(i).doubleValue() / total;
            log += share * estimates.get(i).log;
            spread = Math.hypot(spread, share * estimates.get(i).spread);
        }
        return new Estimate(log, spread);
    }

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
