package dev.srfistrings.core.bytes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class WordsTest {
    private final SplittableRandom random = new SplittableRandom(135);

    @Test
    void readsAndWritesLittleEndianAtOddOffsets() {
        byte[] expected = new byte[15];
        random.nextBytes(expected);
        expected[0] = 0;
        ByteBuffer view = ByteBuffer.wrap(expected).order(ByteOrder.LITTLE_ENDIAN);
        byte[] written = new byte[expected.length];

        Words.setChar(written, 1, view.getChar(1));
        Words.setInt(written, 3, view.getInt(3));
        Words.setLong(written, 7, view.getLong(7));

        assertArrayEquals(expected, written);
        assertEquals(view.getChar(1), Words.getChar(expected, 1));
        assertEquals(view.getInt(3), Words.getInt(expected, 3));
        assertEquals(view.getLong(7), Words.getLong(expected, 7));
    }

    @Test
    void comparesAsTheJdkDoes() {
        for (int trial = 0; trial < 5_000; trial++) {
            byte[] first = new byte[random.nextInt(1, 20)];
            random.nextBytes(first);
            byte[] second = Arrays.copyOf(first, random.nextInt(1, 20));
            for (int changes = random.nextInt(3); changes > 0; changes--) {
                second[random.nextInt(second.length)] = (byte) random.nextInt();
            }

            assertEquals(
                    Integer.signum(Arrays.compareUnsigned(first, second)),
                    Integer.signum(Words.compareUnsigned(first, second)));
        }
    }
}
