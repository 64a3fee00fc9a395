package dev.srfistrings.core.bytes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.api.CharSet;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the scanner of this JVM to plain twins. The build runs it once with vectors and once without. */
class ScannerTest {
    private static final int TRIALS = 20_000;
    private static final int[] EDGE_CHARS = {
        0, 'a', 0x7F, 0x80, 0x7FF, 0x800, 0xFFF, 0x1000, 0xD7FF, 0xE000, 0xFFFF, 0x10000, 0x3FFFF, 0x40000, 0x10FFFF
    };
    private static final int[] EDGE_BYTES = {
        0, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xC1, 0xC2, 0xDF, 0xE0, 0xED, 0xEF, 0xF0, 0xF4, 0xF5, 0xFF
    };

    private final WordScanner scanner = Vectors.atStart();
    private final SplittableRandom random = new SplittableRandom(135);

    @Test
    void findsAByteAndTheEndOfAscii() {
        for (int trial = 0; trial < TRIALS; trial++) {
            byte[] bytes = letters(random.nextInt(1, 700), 26);
            byte planted = (byte) EDGE_BYTES[random.nextInt(EDGE_BYTES.length)];
            bytes[random.nextInt(bytes.length)] = planted;
            int from = random.nextInt(Math.min(70, bytes.length));
            int to = random.nextInt(from, bytes.length + 1);

            assertEquals(first(from, to, at -> bytes[at] == planted, -1), scanner.indexOf(bytes, from, to, planted));
            assertEquals(first(from, to, at -> bytes[at] < 0, to), scanner.asciiEnd(bytes, from, to));
        }
    }

    @Test
    void findsTheFirstStartOfATriple() {
        for (int trial = 0; trial < TRIALS; trial++) {
            int lastBytes = random.nextInt(40);
            int middleBytes = random.nextInt(lastBytes + 1);
            byte[] pattern = letters(lastBytes + 1, 6);
            byte[] bytes = letters(pattern.length + random.nextInt(700), 6);
            int to = random.nextInt(bytes.length - lastBytes + 1);
            int from = random.nextInt(to + 1);
            IntPredicate agrees = start -> IntStream.of(0, middleBytes, lastBytes)
                    .allMatch(offset -> bytes[start + offset] == pattern[offset]);
            int triple = Scanners.triple(pattern[0], pattern[middleBytes], pattern[lastBytes]);

            assertEquals(
                    first(from, to, agrees, -1),
                    scanner.indexOfTriple(bytes, from, to, triple, middleBytes, lastBytes));
        }
    }

    @Test
    void findsTheFirstStartAtWhichAllProbesAgree() {
        for (int trial = 0; trial < TRIALS; trial++) {
            byte[] pattern = letters(random.nextInt(1, 20), 4);
            byte[] bytes = letters(pattern.length + random.nextInt(700), 4);
            Probes probes = Probes.choose(pattern, 0, pattern.length);
            int to = bytes.length - pattern.length + 1;
            int from = random.nextInt(to);
            IntPredicate agrees =
                    start -> IntStream.of(probes.offset0(), probes.offset1(), probes.offset2(), probes.offset3())
                            .allMatch(offset -> bytes[start + offset] == pattern[offset]);

            assertEquals(first(from, to, agrees, -1), scanner.indexOf(bytes, from, to, probes));
        }
    }

    @Test
    void validatesAndCountsUtf8AsTheJdkDoes() {
        for (int trial = 0; trial < TRIALS; trial++) {
            int[] chars = random.ints(random.nextInt(1, 150), 0, EDGE_CHARS.length)
                    .map(slot -> EDGE_CHARS[slot])
                    .toArray();
            byte[] bytes = new String(chars, 0, chars.length).getBytes(StandardCharsets.UTF_8);
            assertEquals(chars.length, scanner.countUtf8(bytes, 0, bytes.length));

            for (int damage = random.nextInt(3); damage > 0; damage--) {
                bytes[random.nextInt(bytes.length)] = (byte) EDGE_BYTES[random.nextInt(EDGE_BYTES.length)];
            }
            int from = random.nextInt(4) == 0 ? random.nextInt(bytes.length) : 0;
            int to = random.nextInt(4) == 0 ? random.nextInt(from, bytes.length + 1) : bytes.length;
            ByteBuffer input = ByteBuffer.wrap(bytes, from, to - from);
            StandardCharsets.UTF_8.newDecoder().decode(input, CharBuffer.allocate(bytes.length), true);

            assertEquals(input.position(), scanner.wellFormedUtf8End(bytes, from, to), () -> Arrays.toString(bytes));
        }
    }

    @Test
    void findsTheCeilingOfUtf8() {
        int[] ceilings = {0x7F, 0xFF, 0xFFFF, 0x10FFFF};
        for (int ch : IntStream.concat(IntStream.of(EDGE_CHARS), IntStream.range(0xB0, 0x450))
                .toArray()) {
            int expected = IntStream.of(ceilings)
                    .filter(ceiling -> ch <= ceiling)
                    .findFirst()
                    .orElseThrow();
            String text = "~".repeat(random.nextInt(20)) + Character.toString(ch) + "?".repeat(random.nextInt(20));
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);

            assertEquals(expected, Utf8.ceiling(bytes, 0, bytes.length), text);
        }
    }

    @Test
    void switchesTheCaseOfLettersOnly() {
        for (int length = 0; length < 400; length++) {
            int[] chars = random.ints(length + 1, 0, 128).toArray();
            String ascii = new String(chars, 0, chars.length);
            byte[] bytes = ascii.getBytes(StandardCharsets.US_ASCII);
            byte[] target = new byte[length + 2];

            scanner.switchCase(bytes, 1, bytes.length, (byte) 'a', target, 2);
            assertEquals(
                    "\0\0" + ascii.substring(1).toUpperCase(Locale.ROOT),
                    new String(target, StandardCharsets.US_ASCII));
            scanner.switchCase(bytes, 1, bytes.length, (byte) 'A', target, 2);
            assertEquals(
                    "\0\0" + ascii.substring(1).toLowerCase(Locale.ROOT),
                    new String(target, StandardCharsets.US_ASCII));
        }
    }

    @Test
    void writesAndReadsEveryCharacterAsTheJdkDoes() {
        CharSet.FULL.codePoints().forEach(ch -> {
            byte[] expected = Character.toString(ch).getBytes(StandardCharsets.UTF_8);
            byte[] written = new byte[Utf8.byteCount(ch)];
            assertEquals(expected.length, Utf8.write(written, 0, ch));
            assertArrayEquals(expected, written);
            assertEquals(ch, Utf8.read(expected, 0));
            assertEquals(ch, Utf8.readAnywhere(Words.padded(expected), 0));
            byte[] roomy = new byte[expected.length + 1];
            int end = Utf8.writeWithRoom(roomy, 0, ch);
            assertArrayEquals(expected, Arrays.copyOf(roomy, end));
            byte[] whole = new byte[1 + Utf8Sequences.ROOM_BYTES];
            assertEquals(expected.length, Utf8Sequences.writeWithRoom(whole, 0, ch));
            assertArrayEquals(Arrays.copyOf(expected, whole.length), whole);
            assertEquals(expected.length, Utf8.next(expected, 0));
            byte[] afterAnother = ("a" + Character.toString(ch)).getBytes(StandardCharsets.UTF_8);
            assertEquals(1, Utf8.startOf(afterAnother, expected.length));
            assertEquals(expected.length, Utf8.sequenceBytes(expected[0]));
            assertEquals(expected.length, Utf8.wellFormedBytes(expected, 0, expected.length));
        });
    }

    private byte[] letters(int length, int alphabetSize) {
        byte[] bytes = new byte[length];
        for (int offset = 0; offset < length; offset++) {
            bytes[offset] = (byte) ('b' + random.nextInt(alphabetSize));
        }
        return bytes;
    }

    private static int first(int from, int to, IntPredicate test, int otherwise) {
        return IntStream.range(from, to).filter(test).findFirst().orElse(otherwise);
    }
}
