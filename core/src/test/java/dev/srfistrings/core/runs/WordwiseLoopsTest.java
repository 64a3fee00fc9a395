package dev.srfistrings.core.runs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.core.Encoding;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The loops that read or write several bytes at once, on every short range of characters at the edges of the widths. */
class WordwiseLoopsTest {
    private static final int[] EDGES = {0, 0x40, 0x7F, 0x80, 0xFF, 0x100, 0x7FF, 0x800, 0xFFFF, 0x10000, 0x10FFFF};

    @ParameterizedTest
    @EnumSource(Encoding.class)
    void everyRangeHashesAndEncodesAsItsCharactersDo(Encoding encoding) {
        int[] held = Arrays.stream(EDGES).filter(encoding::holds).toArray();
        Random random = new Random(135);
        for (int length = 0; length <= 40; length++) {
            int[] chars = random.ints(length, 0, held.length).map(i -> held[i]).toArray();
            byte[] bytes =
                    new byte[Arrays.stream(chars).map(encoding::byteCount).sum()];
            int[] offsets = new int[length + 1];
            for (int index = 0; index < length; index++) {
                offsets[index + 1] = encoding.write(bytes, offsets[index], chars[index]);
            }
            for (int start = 0; start <= length; start++) {
                for (int end = start; end <= length; end++) {
                    assertEquals(
                            Arrays.stream(chars, start, end).reduce(7, (hash, ch) -> 31 * hash + ch),
                            RunLoops.hash(encoding, bytes, offsets[start], offsets[end], 7));
                    assertArrayEquals(
                            new String(chars, start, end - start).getBytes(UTF_8),
                            Transcoding.toBytes(
                                    encoding, bytes, offsets[start], offsets[end], end - start, Encoding.UTF8));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"UCS2, ASCII", "UCS2, LATIN1", "UTF32, ASCII", "UTF32, LATIN1", "UTF32, UCS2"})
    void everyRangeFindsItsWidthAndNarrowsToIt(Encoding wide, Encoding narrow) {
        int[] held = Arrays.stream(EDGES).filter(narrow::holds).toArray();
        int widest = Arrays.stream(EDGES).filter(wide::holds).max().orElseThrow();
        Random random = new Random(135);
        for (int length = 1; length <= 40; length++) {
            for (int place = 0; place < length; place++) {
                int[] chars =
                        random.ints(length, 0, held.length).map(i -> held[i]).toArray();
                chars[place] = held[held.length - 1];
                byte[] bytes = framed(wide, chars, widest);
                int from = 1 << wide.shift();
                int to = bytes.length - from;
                byte[] narrowed = framed(narrow, new int[length], '|');

                assertEquals(narrow, Transcoding.narrowest(wide, bytes, from, to));
                Transcoding.copy(wide, bytes, from, to, narrow, narrowed, 1 << narrow.shift());
                assertArrayEquals(framed(narrow, chars, '|'), narrowed);
                wide.write(bytes, from + (place << wide.shift()), widest);
                assertEquals(wide, Transcoding.narrowest(wide, bytes, from, to));
            }
        }
    }

    /** Encodes the characters with {@code frame} before and after them. */
    private static byte[] framed(Encoding encoding, int[] chars, int frame) {
        byte[] bytes = new byte[(chars.length + 2) << encoding.shift()];
        int next = encoding.write(bytes, 0, frame);
        for (int ch : chars) {
            next = encoding.write(bytes, next, ch);
        }
        encoding.write(bytes, next, frame);
        return bytes;
    }
}
