package dev.srfistrings.bridge.costs;

import dev.srfistrings.results.CostResult.Count;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Weighs the same calls on ever longer strings. */
final class Climb {
    private static final int SMALLEST_CHARS = 1 << 8;
    private static final int LEAST_SIZES = 3;

    /** Up to 2^16 characters. Much further on, cache misses give even an O(1) read a slope. */
    private static final int USUAL_SIZES = 5;

    private final Scale scale;
    private final IntFunction<Object> callsOfSize;
    private final List<Scale.Load> loads = new ArrayList<>();

    private Climb(Scale scale, IntFunction<Object> callsOfSize) {
        this.scale = scale;
        this.callsOfSize = callsOfSize;
    }

    /**
     * Returns the curve as soon as it is harmless. Any other is read again and again, and if it is still in no class,
     * gets one more size.
     */
    static Curve of(Scale scale, IntFunction<Object> callsOfSize, Predicate<Curve> isHarmless) throws Unmeasured {
        Climb climb = new Climb(scale, callsOfSize);
        while (climb.loads.size() < LEAST_SIZES || (climb.loads.size() < USUAL_SIZES && climb.mayGoOn())) {
            climb.addSize();
        }
        climb.reweigh(1);
        if (isHarmless.test(climb.curve())) {
            return climb.curve();
        }
        climb.reweigh(scale.rounds() - 2);
        if (climb.curve().growth().isEmpty() && !isHarmless.test(climb.curve())) {
            if (climb.mayGoOn()) {
                climb.addSize();
            }
            climb.reweigh(scale.rounds());
        }
        return climb.curve();
    }

    private boolean mayGoOn() {
        Scale.Load largest = loads.get(loads.size() - 1);
        return !largest.isDear() && !largest.wasSlowToMake();
    }

    private void addSize() throws Unmeasured {
        loads.add(scale.load(loads.size(), callsOfSize.apply(sizeAt(loads.size()))));
    }

    /** The sizes take turns, so that a JIT or a slow spell of the machine meets them all. */
    private void reweigh(int rounds) throws Unmeasured {
        for (int round = 0; round < rounds; round++) {
            for (Scale.Load load : loads) {
                if (round == 0 || !load.isDear()) {
                    load.weigh();
                }
            }
        }
    }

    private Curve curve() {
        return new Curve(
                IntStream.range(0, loads.size())
                        .mapToObj(place ->
                                new Count(sizeAt(place), loads.get(place).cost()))
                        .toList(),
                scale.meter());
    }

    private static int sizeAt(int place) {
        return SMALLEST_CHARS << (2 * place);
    }
}
