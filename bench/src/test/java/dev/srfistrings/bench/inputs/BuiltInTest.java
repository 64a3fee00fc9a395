package dev.srfistrings.bench.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BuiltInTest {
    @ParameterizedTest
    @EnumSource(BuiltIn.class)
    void hasExactlyTheSizeAskedFor(BuiltIn builtIn) {
        for (int size : new int[] {1, 2, 15, 16, 17, 1_000, 40_000}) {
            assertEquals(size, builtIn.create(size).size());
        }
    }

    @ParameterizedTest
    @CsvSource({"ASCII, 1, 0x7F", "LATIN, 12, 0xFF", "CJK, 13, 0xFFFF", "MIXED, 1234, 0x10FFFF"})
    void hasTheWidthsThatItClaimsEvenWhenShort(BuiltIn builtIn, String widths, int widest) {
        for (int size : new int[] {16, 50_000}) {
            String content = content(builtIn, size);

            assertEquals(
                    widths,
                    content.codePoints()
                            .mapToObj(ch ->
                                    Integer.toString(Character.toString(ch).getBytes(UTF_8).length))
                            .distinct()
                            .sorted()
                            .collect(joining()));
            assertTrue(content.codePoints().allMatch(ch -> ch <= widest));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ASCII", "LATIN", "CJK", "MIXED"})
    void isTheSameEachTimeAndReadsLikeWords(BuiltIn builtIn) {
        String content = content(builtIn, 50_000);
        List<String> words = List.of(content.split(" ", -1));

        assertEquals(content, content(builtIn, 50_000));
        assertEquals(8, 50_000.0 / words.size(), 4, "characters a word");
        assertTrue(words.stream().distinct().count() > 300);
    }

    @Test
    void typingIsTheSameEachTimeAndMostlyGoesOnWhereItStopped() {
        List<Edit> edits = ((TraceInput) BuiltIn.TYPING.create(5_000)).edits();
        int jumps = 0;
        for (int index = 1; index < edits.size(); index++) {
            if (Math.abs(edits.get(index).position() - edits.get(index - 1).position()) > 1) {
                jumps++;
            }
        }

        assertEquals(edits, ((TraceInput) BuiltIn.TYPING.create(5_000)).edits());
        assertTrue(jumps > 0 && jumps < edits.size() / 20, jumps + " jumps");
        assertTrue(edits.stream().anyMatch(edit -> edit.deleted() > 0));
    }

    @Test
    void resizingCountsCharacters() {
        TextInput text = new TextInput("file", "a😀b");

        assertEquals("a😀", text.resized(2).content());
        assertEquals("a😀ba😀b", text.resized(6).content());
        assertEquals("a😀ba😀ba😀", text.resized(8).content());
    }

    private static String content(BuiltIn builtIn, int size) {
        return ((TextInput) builtIn.create(size)).content();
    }
}
