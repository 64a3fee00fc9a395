package dev.srfistrings.costs.fork;

import dev.srfistrings.api.Growth;
import dev.srfistrings.results.CostResult.Count;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Step counts at sizes that grow fourfold, and the growth that they show. */
final class Curve {
    /** A slope needs this many sizes. */
    static final int FEWEST_SIZES = 3;

    /** Up to this size, a probe tries every position. */
    static final int SMALL_SIZE = 1 << 12;

    private static final int GROWTH_FACTOR = 4;

    /** What a log factor may add from one size to the next. */
    private static final double LINEAR_LEEWAY = 1.25;

    private static final double SURE_SLOPE = 1.75;
    private static final double SUPERLINEAR_SLOPE = 1.5;
    private static final double LINEAR_SLOPE = 0.75;
    private static final double SUBLINEAR_SLOPE = 0.3;

    /** A tree's steps are uneven enough to look like a root of n over three sizes, but not over five. */
    private static final double LEAST_OVERALL_SLOPE = 0.25;

    /** A power of n rises between every two sizes. A lone jump is a change of algorithm or of alignment. */
    private static final double LEAST_STEADY_SLOPE = 0.15;

    private static final double LEAST_STEADY_SUPERLINEAR_SLOPE = 1.05;

    /** A jump to a step for every few characters is linear all the same. */
    private static final int CHARS_PER_STEP_OF_A_SCAN = 16;

    /** An average wobbles with the share of rare calls in it, whereas a deeper tree adds a whole step to each. */
    private static final double AVERAGE_SLACK_STEPS = 0.5;

    private static final double AVERAGE_SLACK_SHARE = 0.02;

    private final boolean averages;
    private final List<Count> counts = new ArrayList<>();
    private @Nullable Count overrun;

    private Curve(boolean averages) {
        this.averages = averages;
    }

    static Curve ofWorstCalls() {
        return new Curve(false);
    }

    static Curve ofAverages() {
        return new Curve(true);
    }

    /** The sizes may come in any order. */
    void add(int size, double steps) {
        counts.add(new Count(size, steps));
        counts.sort(Comparator.comparingInt(Count::size));
    }

    /** Notes that a call ran out of steps, which tells nothing of growth. */
    void addOverrun(int size) {
        overrun = new Count(size, (double) Meter.budget(size));
    }

    /** Returns the next size to count at, from {@code least} to {@code most}. After an overrun it goes down, for a slope. */
    OptionalInt nextSize(int least, int most) {
        int size;
        if (overrun == null) {
            size = lastSize() * GROWTH_FACTOR;
        } else if (hasGrowth()) {
            return OptionalInt.empty();
        } else {
            size = (counts.isEmpty() ? overrun : counts.get(0)).size() / GROWTH_FACTOR;
        }
        return size < least || size > most ? OptionalInt.empty() : OptionalInt.of(size);
    }

    /** Returns why the growth may be worse than it looks: a call was stopped that the smaller ones do not account for. */
    Optional<String> doubt() {
        if (overrun == null) {
            return Optional.empty();
        }
        boolean isForeseen = hasGrowth()
                && (growth() == Growth.SUPERLINEAR
                        || (growth() == Growth.LINEAR
                                && lastSteps() * GROWTH_FACTOR * LINEAR_LEEWAY >= overrun.steps()));
        return isForeseen
                ? Optional.empty()
                : Optional.of("a call on " + Meter.spell(overrun.size()) + " characters did not end within "
                        + Meter.spell(overrun.steps()) + " steps, and the smaller sizes do not show why");
    }

    /** Returns whether it is so plainly quadratic that larger sizes would only cost time. */
    boolean isSurelySuperlinear() {
        return hasGrowth() && Math.min(lastSlope(), slopeUpTo(counts.size() - 2)) >= SURE_SLOPE;
    }

    /** Returns whether it may look superlinear only for a jump to a dearer algorithm, which larger sizes would show. */
    boolean mayLevelOff() {
        return hasGrowth() && growth() == Growth.SUPERLINEAR && !isSurelySuperlinear();
    }

    List<Count> counts() {
        return List.copyOf(counts);
    }

    boolean hasGrowth() {
        return counts.size() >= FEWEST_SIZES;
    }

    double lastSteps() {
        return stepsAt(counts.size() - 1);
    }

    int lastSize() {
        return counts.get(counts.size() - 1).size();
    }

    /** Returns the exponent of n between the last two sizes. */
    double lastSlope() {
        return slopeUpTo(counts.size() - 1);
    }

    /** Reads the slope at the largest sizes, where fixed costs matter least. */
    Growth growth() {

        int last = counts.size() - 1;
        double slope = (slopeUpTo(last) + slopeUpTo(last - 1)) / 2;
        double leastSlope = Math.min(slopeUpTo(last), slopeUpTo(last - 1));
        if (slope >= SUPERLINEAR_SLOPE && leastSlope >= LEAST_STEADY_SUPERLINEAR_SLOPE) {
            return Growth.SUPERLINEAR;
        }
        boolean steady = leastSlope >= LEAST_STEADY_SLOPE;
        boolean scans = lastSteps() * CHARS_PER_STEP_OF_A_SCAN >= lastSize();
        if ((steady && slope >= LINEAR_SLOPE) || (scans && lastSlope() >= LINEAR_SLOPE)) {
            return Growth.LINEAR;
        }
        if (steady && slope >= SUBLINEAR_SLOPE && slopeBetween(Math.min(1, last - 2), last) >= LEAST_OVERALL_SLOPE) {
            return Growth.SUBLINEAR;
        }
        // Small texts may have costs of their own, which would hide a steady rise among the large ones.
        boolean keepsRising = stepsAt(last) > stepsAt(last - 1)
                && stepsAt(last - 1) > stepsAt(last - 2)
                && exceeds(stepsAt(last), stepsAt(last - 2));
        return keepsRising || exceeds(mostUpTo(lastSize()), mostUpTo(SMALL_SIZE)) ? Growth.LOG : Growth.CONSTANT;
    }

    /** Says what was counted at a small size and at the largest. */
    String evidence() {

        Count first = counts.get(counts.size() > FEWEST_SIZES ? 1 : 0);
        Count last = counts.get(counts.size() - 1);
        return Meter.spell(first.steps()) + " steps on " + Meter.spell(first.size()) + " characters, "
                + Meter.spell(last.steps()) + " on " + Meter.spell(last.size());
    }

    private boolean exceeds(double steps, double other) {
        return steps > other + (averages ? Math.max(AVERAGE_SLACK_STEPS, other * AVERAGE_SLACK_SHARE) : 0);
    }

    private double stepsAt(int index) {
        return counts.get(index).steps();
    }

    private double slopeUpTo(int index) {
        return slopeBetween(index - 1, index);
    }

    private double slopeBetween(int from, int to) {
        int smaller = counts.get(from).size();
        int larger = counts.get(to).size();
        return Math.log(Math.max(1, mostUpTo(larger)) / Math.max(1, mostUpTo(smaller)))
                / Math.log((double) larger / smaller);
    }

    /** Taking the most so far keeps a lucky size from making the next look steep. */
    private double mostUpTo(int size) {
        return counts.stream()
                .filter(count -> count.size() <= size)
                .mapToDouble(Count::steps)
                .max()
                .orElse(0);
    }
}
