package dev.srfistrings.costs.fork;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Scattered indexes that give every size the same cases. A lap of 4,096 calls visits each remainder modulo 4,096 once,
 * always in the same order. So a call meets the same character width and the same place in a chunk at every size, and
 * lies about the same share of the way through the text.
 */
final class Scatter {
    static final int LAP_CALLS = Curve.SMALL_SIZE;

    private static final int[] REMAINDERS = shuffledRemainders();

    private Scatter() {}

    /** Returns the index for a call. The first is the text's last. */
    static int index(int call, int size) {
        int remainder = REMAINDERS[call % LAP_CALLS];
        if (size < LAP_CALLS) {
            return remainder * size / LAP_CALLS;
        }
        int blocks = size / LAP_CALLS;
        int block = (remainder * blocks / LAP_CALLS + call / LAP_CALLS) % blocks;
        return block * LAP_CALLS + remainder;
    }

    /** Takes the choices in turn, starting afresh with each lap. */
    static <T> T choice(int call, List<T> choices) {
        return choices.get(call % LAP_CALLS % choices.size());
    }

    private static int[] shuffledRemainders() {
        List<Integer> remainders =
                new ArrayList<>(IntStream.range(0, LAP_CALLS - 1).boxed().toList());
        Collections.shuffle(remainders, new Random(135));
        remainders.add(0, LAP_CALLS - 1);
        return remainders.stream().mapToInt(Integer::intValue).toArray();
    }
}
