package dev.srfistrings.bench.workloads;

import dev.srfistrings.bench.inputs.BuiltIn;
import java.util.Random;

/** Seeded positions all over a text, the same for every subject. */
final class Scatter {
    static final int BITS = 16;

    /** Too many for a branch predictor to learn or a first-level cache to hold. */
    static final int COUNT = 1 << BITS;

    static final int MASK = COUNT - 1;

    private Scatter() {}

    /** Returns {@link #COUNT} positions below {@code bound}. The first two are the ends. */
    static int[] positions(int bound) {
        Random random = new Random(BuiltIn.SEED);
        int[] positions = new int[COUNT];
        positions[1] = bound - 1;
        for (int index = 2; index < COUNT; index++) {
            positions[index] = random.nextInt(bound);
        }
        return positions;
    }

    /** Returns how many calls to check: fewer on a long text, where each may cost O(n). */
    static int checkedCalls(int size) {
        return Math.max(32, Math.min(2_048, (1 << 25) / size));
    }
}
