package dev.srfistrings.utf8;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.core.bytes.Words;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WidthIndexTest {
    private static final int[] ONE_OF_EACH_WIDTH = {'a', 0x3BB, 0x4E2D, 0x10FFFF};

    private final SplittableRandom random = new SplittableRandom(8);

    @Test
    void agreesWithAWalkFromTheStart() {
        for (int trial = 0; trial < 20_000; trial++) {
            int narrowest = random.nextInt(4);
            int[] continuations = random.ints(trial % 200, narrowest, random.nextInt(narrowest, 4) + 1)
                    .toArray();
            int[] chars = Arrays.stream(continuations)
                    .map(count -> ONE_OF_EACH_WIDTH[count])
                    .toArray();
            byte[] utf8 = new String(chars, 0, chars.length).getBytes(StandardCharsets.UTF_8);
            byte[] table = WidthIndex.of(Words.padded(utf8), utf8.length, chars.length);

            assertIndexes(continuations, table);

            int start = random.nextInt(chars.length + 1);
            int end = random.nextInt(start, chars.length + 1);
            int[] sliced = Arrays.copyOfRange(continuations, start, end);
            byte[] slice = WidthIndex.slice(table, start, end - start);
            assertIndexes(sliced, slice);
            int[] ascii = new int[start];
            assertIndexes(joined(sliced, continuations), WidthIndex.concat(slice, sliced.length, table, chars.length));
            assertIndexes(joined(ascii, sliced), WidthIndex.concat(null, start, slice, sliced.length));
            assertIndexes(joined(sliced, ascii), WidthIndex.concat(slice, sliced.length, null, start));
        }
    }

    private static int[] joined(int[] first, int[] second) {
        return IntStream.concat(IntStream.of(first), IntStream.of(second)).toArray();
    }

    private static void assertIndexes(int[] continuations, byte[] table) {
        int offset = 0;
        for (int index = 0; index < continuations.length; index++) {
            assertEquals(offset, WidthIndex.offsetOf(table, index));
            assertEquals(continuations[index], WidthIndex.continuationsOf(table, index));
            offset += 1 + continuations[index];
        }
        assertEquals(offset, WidthIndex.offsetOf(table, continuations.length));
    }
}
