package dev.srfistrings.bridge.costs;

import dev.srfistrings.api.Growth;
import dev.srfistrings.results.CostResult.Count;
import dev.srfistrings.results.Meter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The cost of a call at three sizes or more, each four times the last, and the class that follows from its slopes. */
record Curve(List<Count> points, Meter meter) {
    private static final double LEVEL_BELOW = 0.3;
    private static final double LINEAR_FROM = 0.75;
    private static final double LINEAR_BELOW = 1.3;
    private static final double SUPERLINEAR_FROM = 1.5;

    /** At each step, in an exact count. */
    private static final double RISE_OF_A_LOG = 1.04;

    /** Returns nothing where the slopes fall between the classes. */
    Optional<Growth> growth() {
        int last = points.size() - 1;
        double top = slope(last - 2, last);
        // A cache or an allocator that gives out makes one steep step, and only an algorithm makes two.
        if (isSteepUpTo(last - 1) && slope(last - 1, last) >= SUPERLINEAR_FROM) {
            return Optional.of(Growth.SUPERLINEAR);
        }
        if (top >= LINEAR_FROM) {
            return Optional.of(Growth.LINEAR).filter(linear -> isAtMostLinear());
        }
        boolean isExact = meter == Meter.INSTRUCTIONS;
        if (top < LEVEL_BELOW && slope(last - 1, last) < 2 * LEVEL_BELOW && slope(0, last) < LEVEL_BELOW) {
            boolean rises = ratio(last - 2, last - 1) > RISE_OF_A_LOG && ratio(last - 1, last) > RISE_OF_A_LOG;
            return Optional.of(isExact && rises ? Growth.LOG : Growth.CONSTANT);
        }
        return Optional.empty();
    }

    /** A collection that falls into one size's count flattens the step from it, so a count may look back past that size. */
    private boolean isSteepUpTo(int place) {
        double step = slope(place - 1, place);
        return step >= SUPERLINEAR_FROM
                || (meter == Meter.INSTRUCTIONS
                        && place >= 2
                        && step >= LINEAR_BELOW
                        && slope(place - 2, place) >= SUPERLINEAR_FROM);
    }

    boolean isAtMostLinear() {
        int last = points.size() - 1;
        return slope(last - 1, last) < LINEAR_BELOW && slope(last - 2, last) < LINEAR_BELOW;
    }

    Count largest() {
        return points.get(points.size() - 1);
    }

    /** Returns such as "12, 15, 14 ns a call at 256 to 4,096 characters". */
    String evidence() {
        List<String> costs = points.stream()
                .map(point -> String.format(Locale.ROOT, "%.0f", point.steps()))
                .toList();
        // The scale gives the cost of its own loop for any call that is cheaper.
        boolean isFloor = points.stream().map(Count::steps).distinct().count() == 1;
        return (isFloor ? "at most " + costs.get(0) : String.join(", ", costs))
                + String.format(
                        Locale.ROOT,
                        " %s a call at %,d to %,d characters",
                        meter == Meter.INSTRUCTIONS ? "instructions" : "ns",
                        points.get(0).size(),
                        largest().size());
    }

    private double slope(int from, int to) {
        return Math.log(ratio(from, to))
                / Math.log((double) points.get(to).size() / points.get(from).size());
    }

    private double ratio(int from, int to) {
        return points.get(to).steps() / points.get(from).steps();
    }
}
