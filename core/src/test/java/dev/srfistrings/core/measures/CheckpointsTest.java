package dev.srfistrings.core.measures;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Metric;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.internal.Measuring;
import dev.srfistrings.core.FlatBackends;
import dev.srfistrings.core.PlainBackend;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the index of a mutable string, through edits of every size, to the API's own count from the start. */
class CheckpointsTest {
    private static final int[] ALPHABET = {'\r', '\n', 'a', '\r', '\n', 0xE9, 0x10D, 0x1F600};

    private final SplittableRandom random = new SplittableRandom(16);

    static Stream<Backend> backends() {
        return Stream.of(FlatBackends.FIXED, FlatBackends.UTF8, PlainBackend.INSTANCE);
    }

    @ParameterizedTest
    @MethodSource("backends")
    void theIndexSurvivesEdits(Backend backend) {
        MutableText string = backend.mutable(backend.text(""));
        for (int step = 0; step < 3_000; step++) {
            int reach = random.nextInt(10) == 0 ? 900 : 3;
            int start = random.nextBoolean()
                    ? random.nextInt(string.length() + 1)
                    : random.nextInt(string.length() + 1) & -256;
            int end = Math.min(string.length(), start + random.nextInt(string.length() > 2_000 ? 2 * reach : reach));
            int[] chars = random.ints(random.nextInt(reach), 0, 3 + step / 500)
                    .map(slot -> ALPHABET[slot])
                    .toArray();
            if (chars.length == 1 && start < end) {
                string.set(start, chars[0]);
            } else if (chars.length == 1) {
                string.appendChar(chars[0]);
            } else {
                string.replaceWithString(start, end, new String(chars, 0, chars.length));
            }
            Textual asked = step % 50 == 0 ? string.toText() : string;
            for (Metric metric : Metric.values()) {
                int index = random.nextBoolean() ? random.nextInt(string.length() + 1) : string.length();
                int amount = Measuring.measure(string, metric, index);
                assertEquals(amount, asked.measure(metric, index), "step " + step);
                assertEquals(
                        Measuring.locate(string, metric, amount / 2), asked.locate(metric, amount / 2), "step " + step);
            }
        }
    }
}
