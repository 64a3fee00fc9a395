package dev.srfistrings.reports.page;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** A logarithmic axis from {@code low} to {@code high}. */
record LogAxis(double low, double high) {
    private static final double LOWEST = 1e-3;
    private static final double HIGHEST = 1e18;
    private static final List<Integer> ROUND_MULTIPLES = List.of(1, 2, 5);

    /** Returns the shortest axis that holds the values and ends on round numbers. */
    static LogAxis around(Collection<Double> values) {
        double least = Math.max(LOWEST, values.stream().min(Double::compare).orElse(1.0));
        double most = Math.min(HIGHEST, values.stream().max(Double::compare).orElse(1.0));
        List<Double> round = new LogAxis(LOWEST, HIGHEST).roundNumbers(ROUND_MULTIPLES);
        double low = round.stream()
                .filter(number -> number <= least && number < HIGHEST)
                .max(Double::compare)
                .orElse(LOWEST);
        return new LogAxis(
                low,
                round.stream()
                        .filter(number -> number >= most && number > low)
                        .findFirst()
                        .orElse(HIGHEST));
    }

    /** Returns where a value lies, from 0 to 1. One beyond the axis lies at its end. */
    double position(double value) {
        return Math.log(Math.max(low, Math.min(high, value)) / low) / Math.log(high / low);
    }

    /** Returns at most so many round numbers to label. */
    List<Double> ticks(int most) {
        List<Double> powers = roundNumbers(List.of(1));
        List<Double> ticks = powers.size() >= 2 ? powers : roundNumbers(ROUND_MULTIPLES);
        int stride = Math.max(1, (ticks.size() + most - 1) / most);
        return IntStream.range(0, ticks.size())
                .filter(i -> i % stride == 0)
                .mapToObj(ticks::get)
                .toList();
    }

    private List<Double> roundNumbers(List<Integer> multiples) {
        return IntStream.rangeClosed(-3, 18)
                .boxed()
                .flatMap(exponent -> multiples.stream()
                        .map(multiple -> BigDecimal.valueOf(multiple, -exponent).doubleValue()))
                .filter(number -> number >= low && number <= high)
                .toList();
    }
}
