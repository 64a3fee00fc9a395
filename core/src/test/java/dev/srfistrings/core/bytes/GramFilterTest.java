package dev.srfistrings.core.bytes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class GramFilterTest {
    private final SplittableRandom random = new SplittableRandom(4);

    @Test
    void neverPassesOverAMatch() {
        for (int trial = 0; trial < 5_000; trial++) {
            byte[] bytes = new byte[random.nextInt(100, 2_000)];
            int alphabetSize = random.nextInt(2, 20);
            for (int offset = 0; offset < bytes.length; offset++) {
                bytes[offset] = (byte) (0x7A + random.nextInt(alphabetSize));
            }
            int length = random.nextInt(GramFilter.SHORTEST_PATTERN_BYTES, 100);
            int to = bytes.length - length + 1;
            int match = trial % 10 == 0 ? to - 1 : random.nextInt(to);
            GramFilter filter = new GramFilter(bytes, match, match + length);
            Probes probes = Probes.choose(bytes, match, match + length);

            int found = random.nextInt(match + 1) - 1;
            do {
                found = filter.indexOf(bytes, found + 1, to, probes);
            } while (found >= 0 && found < match);

            assertEquals(match, found, "trial " + trial);
        }
    }
}
