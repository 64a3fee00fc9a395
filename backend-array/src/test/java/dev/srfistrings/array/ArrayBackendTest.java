package dev.srfistrings.array;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Text;
import dev.srfistrings.core.KernelText;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArrayBackendTest {
    private final Backend backend = new ArrayBackend();

    private static int bytesPerChar(Text text) {
        return ((KernelText) text).run(0, text.length()).toByte() / text.length();
    }

    @Test
    void aTextIsAsNarrowAsItsCharactersAllow() {
        Text text = backend.text("aé中😀");

        assertEquals(
                List.of(1, 1, 2, 4),
                IntStream.rangeClosed(1, 4)
                        .mapToObj(count -> bytesPerChar(backend.srfi135().take(text, count)))
                        .toList());
    }

    @Test
    void textsOfEveryWidthSortByCodePoint() {
        List<Text> sorted = Stream.of("", "a", "ab", "é", "ā", "Ȁ", "\uFFFD", "😀")
                .map(backend::text)
                .toList();

        for (int first = 0; first < sorted.size(); first++) {
            for (int second = 0; second < sorted.size(); second++) {
                assertEquals(
                        Integer.compare(first, second),
                        Integer.signum(sorted.get(first).compareTo(sorted.get(second))));
            }
        }
    }

    @Test
    void aBufferWidensForAWriteAndNarrowsWhenFrozen() {
        MutableText string = backend.mutable(backend.text("abc"));

        string.set(1, 0x1F600);
        assertEquals("a😀c", string.toString());
        string.set(1, 'é');
        assertEquals("aéc", string.toText().toString());
        assertEquals(1, bytesPerChar(string.toText()));
    }

    @Test
    void overwritesOnBothSidesOfTheGapAndAcrossIt() {
        MutableText string = backend.mutable(backend.text("abcdef"));

        string.replace(3, 3, backend.text("-"));
        string.replace(0, 2, backend.text("12"));
        string.replace(5, 7, backend.text("λμ"));
        assertEquals("12c-dλμ", string.toString());
        string.replace(2, 6, backend.text("wxyz"));
        assertEquals("12wxyzμ", string.toString());
    }
}
