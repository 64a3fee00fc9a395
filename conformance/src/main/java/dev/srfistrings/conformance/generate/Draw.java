package dev.srfistrings.conformance.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.sessions.JqwikSession;

/**
 * What jqwik generates and shrinks: the recipe of a call. A recipe costs the same whatever its size, and in each
 * field 0 is the simplest.
 *
 * @param size the length of the main string
 * @param choices the first decisions that are made in building the call
 * @param noise the seed of all later decisions, and of the characters
 */
public record Draw(int size, Alphabet alphabet, List<Integer> choices, int noise) {
    /** Divisible by every number up to 10, so that a remainder is as even as the choice. */
    private static final int CHOICE_RANGE = 2520;

    private static final int CHOICE_COUNT = 8;

    /** jqwik wants a session while it builds a generator, but not while the generator runs. */
    private static final RandomGenerator<Draw> GENERATOR = generator();

    /** Returns the next recipe, with the means to shrink it. */
    public static Shrinkable<Draw> next(Random random) {
        return GENERATOR.next(random);
    }

    private static RandomGenerator<Draw> generator() {
        JqwikSession.start();
        try {
            return Combinators.combine(
                            Arbitraries.of(sizes()),
                            Arbitraries.of(Alphabet.ASCII, Alphabet.LATIN_1, Alphabet.BMP, Alphabet.ASTRAL),
                            below(CHOICE_RANGE).list().ofSize(CHOICE_COUNT),
                            below(Integer.MAX_VALUE))
                    .as(Draw::new)
                    .generator(1);
        } finally {
            JqwikSession.finish();
        }
    }

    private static Arbitrary<Integer> below(int bound) {
        return Arbitraries.integers().between(0, bound - 1).withDistribution(RandomDistribution.uniform());
    }

    /** Mostly short, and otherwise on both sides of a power of two, since the edges of chunks hide most bugs. */
    private static List<Integer> sizes() {
        List<Integer> sizes = new ArrayList<>();
        for (int size = 0; size <= 20; size++) {
            sizes.addAll(Collections.nCopies(size <= 9 ? 7 : 2, size));
        }
        for (int power = 32; power <= 4096; power *= 2) {
            sizes.addAll(List.of(power - 1, power, power + 1, power + power / 3));
        }
        return sizes;
    }
}
