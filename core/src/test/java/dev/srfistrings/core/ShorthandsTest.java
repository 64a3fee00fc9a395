package dev.srfistrings.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.MalformedTextException;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.TextMatcher;
import dev.srfistrings.api.partial.PartialSrfi135;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ShorthandsTest {
    private final Backend backend = FlatBackends.UTF8;
    private final Text text = backend.text("😀 a,b a,b");

    /** The partial library takes the API's defaults, and the kernel's overrides them. */
    static Stream<Srfi135> libraries() {
        return Stream.of(FlatBackends.UTF8.srfi135(), new PartialSrfi135(FlatBackends.UTF8.srfi135()) {});
    }

    @ParameterizedTest
    @MethodSource("libraries")
    void aSearchStartsAtAnIndexAndTakesAJavaString(Srfi135 texts) {
        Text pattern = backend.text("a,b");
        CharSet comma = CharSet.of(',');

        assertEquals(
                List.of(2, 6, 6, -1),
                List.of(
                        texts.contains(text, "a,b"),
                        texts.contains(text, "a,b", 3),
                        texts.contains(text, pattern, 3),
                        texts.contains(text, pattern, 3, 8)));
        assertEquals(
                List.of(6, 2, -1),
                List.of(
                        texts.containsRight(text, pattern, 1),
                        texts.containsRight(text, pattern, 1, 8),
                        texts.containsRight(text, pattern, 7)));
        assertEquals(
                List.of(7, -1, 4, 8),
                List.of(
                        texts.index(text, comma, 4),
                        texts.indexRight(text, comma, 8),
                        texts.skip(text, comma, 3),
                        texts.skipRight(text, comma, 3)));
        assertEquals(
                List.of(true, false, true),
                List.of(texts.isPrefix("😀 ", text), texts.isPrefix("b", text), texts.isSuffix(",b", text)));
        assertEquals(
                "😀 a;b a;b!",
                texts.append(texts.join(texts.split(text, ","), ";"), "!").toString());
        assertEquals(
                1,
                assertThrows(MalformedTextException.class, () -> texts.contains(text, "a\uD800"))
                        .position());
    }

    @Test
    void cursorsHavePlainWaysToo() {
        Srfi130 strings = backend.srfi130();
        long comma = strings.index(text, CharSet.of(','), 0);
        long later = strings.contains(text, backend.text("a"), comma);

        assertEquals(6, strings.cursorToIndex(text, later));
        assertEquals(7, strings.cursorToIndex(text, strings.index(text, CharSet.of(','), later)));
        assertEquals(Srfi130.NOT_FOUND, strings.contains(text, backend.text("😀"), 1));
        assertTrue(strings.includes(text, backend.text("😀")));
        assertFalse(strings.includes(text, "c"));
        assertEquals(comma, strings.contains(text, ","));
        assertEquals(3, strings.split(text, ",").size());
        assertEquals(
                List.of(2, 6, 6),
                List.of(
                        backend.srfi13().containsCi(text, "A"),
                        backend.srfi13().containsCi(text, backend.text("A"), 3),
                        backend.srfi135().containsRight(text, "a")));
        assertEquals(1, Map.of(backend.text(",b "), 1).get(strings.subtext(text, comma, later)));
    }

    @ParameterizedTest
    @CsvSource({"a😀, a😀, true", "a😀, a, false", "a, ab, false", "a😀, a😁, false", "😀😀, 😀, false"})
    void aTextEqualsAJavaStringByContent(String chars, String other, boolean expected) {
        assertEquals(expected, backend.text(chars).contentEquals(other));
    }

    /** An overload would make these references inexact, and so break the programs that have them. */
    @Test
    void methodReferencesStillGuideInference() {
        List<String> words = new ArrayList<>(List.of("a", "b"));
        words.sort(Comparator.comparing(backend::text).reversed());

        assertEquals(List.of("b", "a"), words);
    }

    @Test
    void matchesCountCharacters() {
        Text line = backend.text("😀 Straße, 12 x");
        TextMatcher number = line.matcher(Pattern.compile("(?<tens>\\d)(a)?\\d"));
        assertTrue(number.find());
        assertEquals(
                List.of(10, 12, 11, -1), List.of(number.start(), number.end(), number.end("tens"), number.start(2)));
        assertFalse(number.region(11, 14).find());
        assertTrue(number.region(10, 12).matches());

        TextMatcher rest =
                backend.text("x😀abc!").matcher(Pattern.compile("(?!^).+$")).region(1, 5);
        assertTrue(rest.find());
        assertEquals(List.of(2, 5, "abc"), List.of(rest.start(), rest.end(), rest.group()));

        List<Integer> starts = new ArrayList<>();
        for (TextMatcher empty = backend.text("😀😀").matcher(Pattern.compile("")); empty.find(); ) {
            starts.add(empty.start());
        }
        assertEquals(List.of(0, 1, 2), starts);
    }
}
