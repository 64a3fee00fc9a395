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
    void findsAMismatchAsTheJdkDoes() {
        for (int trial = 0; trial < 5_000; trial++) {
            byte[] first = new byte[random.nextInt(1, 60)];
            random.nextBytes(first);
            byte[] second = Arrays.copyOf(first, first.length + random.nextInt(9));
            second[random.nextInt(second.length)]++;
            int from = random.nextInt(first.length + 1);
            int to = random.nextInt(from, first.length + 1);
            int mismatch = Arrays.mismatch(first, from, to, second, from, to);

            assertEquals(mismatch < 0 ? to - from : mismatch, Words.commonBytes(first, from, second, from, to - from));
        }
    }
}
