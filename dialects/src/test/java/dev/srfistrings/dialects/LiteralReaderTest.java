package dev.srfistrings.dialects;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class LiteralReaderTest {
    @Test
    void faultsGiveTheirIndexInCharacters() {
        assertFault("at index 0, expected a double quote", () -> reader("").quoted());
        assertFault(
                "at index 0, the quotation is never closed",
                () -> reader("\"a\\").quoted());
        assertFault(
                "at index 0, the quotation is never closed",
                () -> reader("\"a\\\"").quoted());
        assertFault(
                "at index 2, unknown escape \\😀;", () -> reader("\"😀\\😀\"").quoted());
        assertFault("at index 3, the literal has ended", () -> reader("\"😀\"x").quoted());
        assertFault("at index 0, expected #(text ...)", () -> reader("#(texts)").text());
        assertFault(
                "at index 9, the source ends, and needs 2 more )",
                () -> reader("#(text (😀").text());
        assertFault(
                "at index 9, the literal has ended", () -> reader("#(text 😀))").text());
        assertFault(
                "at index 12, there is no value for 'x'",
                () -> reader("#(template 😀{{ x }})").template(x -> null));
    }

    @Test
    void aFaultyTemplateAsksForNoValue() {
        assertFault(
                "at index 16, the {{ is never closed",
                () -> reader("#(template {{a}}{{b})").template(x -> {
                    throw new AssertionError("asked for " + x);
                }));
    }

    @Test
    void theSubstitutorsOwnSyntaxMeansNothing() {
        assertEquals(
                "$<a> \\<b:-c> ${d} <{e>} <>",
                reader("#(template ${{a}} \\{{ b:-c }} ${d} {{{e}}} {{}})").template(x -> "<" + x + ">"));
        assertEquals("{{x}} {{x}}", reader("#(template {{x}} {{x}})").template(x -> "{{x}}"));
    }

    @Test
    void readsDeepNestingAndManyHoles() {
        String nest = "(".repeat(500_000) + ")".repeat(500_000);
        assertEquals(nest, reader("#(text" + nest + ")").text());
        assertEquals(
                "😀x".repeat(200_000),
                reader("#(template " + "😀{{x}}".repeat(200_000) + ")").template(x -> x));
    }

    private static LiteralReader reader(String source) {
        return new LiteralReader("read", new Chars(source));
    }

    private static void assertFault(String start, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.startsWith("read: " + start), message);
    }
}
