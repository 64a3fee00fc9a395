package dev.srfistrings.core.bytes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
            int length = random.nextInt(Long.BYTES, 100);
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

    /** The text agrees with the probes everywhere, so each start that the filter lets through would be found. */
    @ParameterizedTest
    @ValueSource(ints = {8, 23, 24, 64, 99})
    void passesOverTextThatHoldsNoGramOfThePattern(int length) {
        byte[] pattern = new byte[3 + length];
        random.nextBytes(pattern);
        GramFilter filter = new GramFilter(pattern, 3, pattern.length);
        byte[] bytes = new byte[2_000];
        Arrays.fill(bytes, (byte) 'a');
        Probes probes = Probes.choose(bytes, 0, length);

        for (int to = 1; to <= bytes.length - length; to++) {
            int found = filter.indexOf(bytes, 0, to, probes);
            assertTrue(found == -1 || found > to - length, "found " + found + " before " + to);
        }
    }
}
