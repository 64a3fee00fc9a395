package dev.srfistrings.dialects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class RegexTest {
    @Test
    void noMatchSplitsACharacter() {
        assertEquals(List.of("", "😀", "😁", ""), fields("", "😀😁"));
        assertEquals(List.of("", "😀", "", "😁", ""), fields("x*", "😀x😁"));
        assertEquals(List.of("😀"), fields("\\uDE00", "😀"));
        assertEquals(List.of("😀"), fields("\\uD83D", "😀"));
        assertEquals(List.of("", "😀"), fields("^|[^😀]", "😀"));
    }

    @Test
    void aLookBehindCountsCharacters() {
        assertEquals(List.of("😀", ""), fields("(?<=^.)b", "😀b"));
        assertEquals(List.of("😀", ""), fields("(?<=^.)\\Qb", "😀b"));
        assertEquals(List.of("😀", ""), fields("(?x) (?<=^.) b # a comment", "😀b"));
        assertEquals(List.of(List.of("😀")), regex("(?<=(.))b", "g").groups(new Chars("😀b"), group -> group));
    }

    @Test
    void classesAndCaseAreUnicodes() {
        assertEquals(List.of("", " ", ""), fields("\\w+", "λόγος 語"));
        assertTrue(regex("ΛΌΓ", "i").occursIn(new Chars("λόγος")));
    }

    @Test
    void faultsNameTheirCause() {
        assertFault("bad regex near index 3: Dangling meta character '*'", () -> regex("😀😀|*", ""));
        assertFault("unknown flag '😀'; there are i and g", () -> regex("a", "i😀"));
        assertFault("the regex repeats a group too often", () -> fields("(a|bc)*", "abc".repeat(500_000)));
    }

    @Test
    void theAdviceForDeepRepetitionWorks() {
        assertEquals(List.of("", "", ""), fields("(?:a|bc)*+", "abc".repeat(500_000)));
    }

    private static Regex regex(String regex, String flags) {
        return new Regex("match", new Chars(regex), flags);
    }

    private static List<String> fields(String regex, String text) {
        return regex(regex, "g").fields(new Chars(text));
    }

    private static void assertFault(String start, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.startsWith("match: " + start), message);
    }
}
