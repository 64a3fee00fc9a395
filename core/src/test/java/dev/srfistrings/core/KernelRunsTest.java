package dev.srfistrings.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.api.Text;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A backend may show a run from the middle of its array, in any encoding that holds it. */
class KernelRunsTest {
    private static final Map<Encoding, String> CHARSETS = Map.of(
            Encoding.ASCII, "US-ASCII",
            Encoding.LATIN1, "ISO-8859-1",
            Encoding.UCS2, "UTF-16LE",
            Encoding.UTF32, "UTF-32LE",
            Encoding.UTF8, "UTF-8");

    private static byte[] bytesOf(String string, Encoding encoding) {
        return string.getBytes(Charset.forName(CHARSETS.get(encoding)));
    }

    @ParameterizedTest
    @CsvSource({"a, ASCII", "plain, ASCII", "café, LATIN1", "aλb, UCS2", "λa😀é, UTF32"})
    void aRunIsTheSameInEveryEncodingThatHoldsIt(String string, Encoding narrowest) {
        int length = string.codePointCount(0, string.length());
        for (Encoding encoding : Encoding.values()) {
            if (!string.codePoints().allMatch(encoding::holds)) {
                continue;
            }
            byte[] bytes = bytesOf("<<" + string + ">", encoding);
            int from = bytesOf("<<", encoding).length;
            byte[] own = bytesOf(string, encoding);
            Run run = new Run(encoding, bytes, from, from + own.length, length);

            assertEquals(string, run.toString());
            assertEquals(narrowest, run.narrowest());
            assertEquals(narrowest == Encoding.ASCII, run.isAscii());
            assertEquals(own.length, run.byteCountIn(encoding));
            assertArrayEquals(string.getBytes(UTF_8), run.copyAs(Encoding.UTF8).bytes());
            assertArrayEquals(bytesOf(string, narrowest), run.copyAs(narrowest).bytes());
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 1, ASCII", "1, 1, ASCII", "0, 2, LATIN1", "1, 2, LATIN1", "2, 300, UCS2", "290, 303, UTF32"})
    void aRangeOfTheLeastKernelIsCopiedWhole(int start, int end, Encoding narrowest) {
        Text text = PlainBackend.INSTANCE.text("aé" + "λ".repeat(300) + "😀");
        Storage storage = (Storage) text;
        byte[] expected = new String(text.codePoints().toArray(), start, end - start).getBytes(UTF_8);
        byte[] copy = new byte[3 + expected.length];

        assertEquals(narrowest, storage.narrowest(start, end));
        assertEquals(expected.length, storage.byteCountIn(Encoding.UTF8, start, end));
        assertEquals(copy.length, storage.copyTo(start, end, Encoding.UTF8, copy, 3));
        assertArrayEquals(expected, Arrays.copyOfRange(copy, 3, copy.length));
    }
}
