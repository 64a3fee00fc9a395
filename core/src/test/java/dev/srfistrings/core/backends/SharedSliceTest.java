package dev.srfistrings.core.backends;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Metric;
import dev.srfistrings.api.Text;
import dev.srfistrings.core.FlatBackends;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Storage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a slice shares: no answer shows it, but the cost of repeated drops rests on it. */
class SharedSliceTest {
    static Stream<KernelBackend> backends() {
        return Stream.of(FlatBackends.FIXED, FlatBackends.UTF8);
    }

    private static byte[] arrayOf(Text text) {
        return ((KernelText) text).run(0, 1).bytes();
    }

    @ParameterizedTest
    @MethodSource("backends")
    void repeatedDropsCopyOnlyAtEachHalving(KernelBackend backend) {
        int[] chars = "aλ中😀".repeat(1024).codePoints().toArray();
        Text rest = backend.srfi135().of(chars);
        List<Integer> lengthsCopied = new ArrayList<>();
        while (rest.length() > SharedSlice.FEWEST_CHARS) {
            Text shorter = backend.srfi135().drop(rest, 4);
            if (arrayOf(shorter) != arrayOf(rest)) {
                lengthsCopied.add(shorter.length());
            }
            rest = shorter;
            assertEquals(backend.srfi135().fromVector(chars, chars.length - rest.length(), chars.length), rest);
            assertTrue(backend.owns((Storage) rest));
        }

        assertEquals(List.of(2044, 1020), lengthsCopied);
    }

    @ParameterizedTest
    @MethodSource("backends")
    void aCopyAndAShortSliceShareNothing(KernelBackend backend) {
        Text text = backend.text("λ".repeat(600));

        assertSame(arrayOf(text), arrayOf(backend.srfi135().take(text, 512)));
        assertNotSame(arrayOf(text), arrayOf(backend.srfi135().take(text, 511)));
        assertNotSame(arrayOf(text), arrayOf(backend.srfi135().copy(text, 1, 600)));
    }

    @ParameterizedTest
    @MethodSource("backends")
    void aSliceMeasuresAsItsCopyDoesWhereverItCutsACrlf(KernelBackend backend) {
        Text text = backend.text("\r\n😀é\n\r".repeat(110));
        for (int cut = 1; cut <= 6; cut++) {
            Text slice = backend.srfi135().subtext(text, cut, text.length() - cut);
            Text copy = backend.text(slice.toString());
            assertSame(arrayOf(text), arrayOf(slice));
            for (Metric metric : Metric.values()) {
                for (int index = 0; index <= copy.length(); index++) {
                    assertEquals(copy.measure(metric, index), slice.measure(metric, index), metric + " at " + index);
                }
                int total = copy.measure(metric, copy.length());
                for (int amount = 0; amount <= total; amount++) {
                    assertEquals(copy.locate(metric, amount), slice.locate(metric, amount), metric + " of " + amount);
                }
                assertThrows(IndexOutOfBoundsException.class, () -> slice.locate(metric, total + 1));
                assertThrows(IndexOutOfBoundsException.class, () -> slice.locate(metric, Integer.MAX_VALUE));
            }
        }
    }
}
