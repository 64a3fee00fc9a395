package dev.srfistrings.core.bytes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the searches by words to plain twins, in arrays shorter than a word too. */
class LanesTest {
    private static final byte[] BYTES = {0, 1, 'a', (byte) 0x80, (byte) 0xFF};

    private final SplittableRandom random = new SplittableRandom(15);

    private static int unitAt(byte[] bytes, int offset, int shift) {
        return IntStream.range(0, 1 << shift)
                .map(place -> (bytes[offset + place] & 0xFF) << (8 * place))
                .sum();
    }

    @Test
    void findsTheFirstAndLastUnitOfAnyWidth() {
        for (int trial = 0; trial < 30_000; trial++) {
            int shift = random.nextInt(3);
            int units = random.nextInt(1, 100);
            byte[] bytes = new byte[units << shift];
            for (int planted = random.nextInt(8); planted > 0; planted--) {
                int offset = random.nextInt(bytes.length);
                bytes[offset] = shift == 2 && offset % 4 == 3 ? 0 : BYTES[random.nextInt(BYTES.length)];
            }
            int unit = random.nextBoolean() ? 1 : unitAt(bytes, random.nextInt(units) << shift, shift);
            int start = random.nextInt(units + 1);
            int from = start << shift;
            int to = random.nextInt(start, units + 1) << shift;
            int[] hits = IntStream.range(start, to >> shift)
                    .map(index -> index << shift)
                    .filter(offset -> unitAt(bytes, offset, shift) == unit)
                    .toArray();

            assertEquals(hits.length == 0 ? -1 : hits[0], Lanes.indexOf(bytes, from, to, shift, unit));
            assertEquals(hits.length == 0 ? -1 : hits[0], Lanes.indexOfNear(bytes, from, to, shift, unit));
            assertEquals(
                    hits.length == 0 ? -1 : hits[hits.length - 1], Lanes.lastIndexOf(bytes, from, to, shift, unit));
        }
    }

    @Test
    void marksEveryPlaceOfAByteInTheFirst64() {
        for (int trial = 0; trial < 10_000; trial++) {
            byte[] bytes = new byte[random.nextInt(1, 100)];
            for (int offset = 0; offset < bytes.length; offset++) {
                bytes[offset] = BYTES[random.nextInt(BYTES.length)];
            }
            byte wanted = BYTES[random.nextInt(BYTES.length)];
            int from = random.nextInt(bytes.length);
            int to = random.nextInt(from, bytes.length + 1);
            long expected = IntStream.range(from, Math.min(to, from + Long.SIZE))
                    .filter(offset -> bytes[offset] == wanted)
                    .mapToLong(offset -> 1L << (offset - from))
                    .sum();

            assertEquals(expected, Lanes.placesOf(bytes, from, to, wanted));
        }
    }
}
