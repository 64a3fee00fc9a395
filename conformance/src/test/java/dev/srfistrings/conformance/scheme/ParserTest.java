package dev.srfistrings.conformance.scheme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (#u8(a))       | a is not a byte
            (#u8(256))     | 256 is not a byte
            (#u8(-1))      | -1 is not a byte
            "\\x41"        | the escape \\x has no semicolon
            "\\x;"         | no character has the code x
            "\\x-1;"       | no character has the code x-1
            "\\x110000;"   | no character has the code x110000
            (#\\x110000)   | no character has the code x110000
            (#\\xFFFFFFFF) | no character has the code xFFFFFFFF
            "\\😀"         | there is no escape \\😀
            1.0e999        | the number 1.0e999 is too large
            """)
    void badSourceIsRefusedWithItsLine(String source, String problem) {
        assertRefused("line 2: " + problem, "first\n" + source);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "#(", "#u8(", "'"})
    void nestingIsLimited(String opening) {
        assertRefused("line 1: the nesting is deeper than 100 levels", opening.repeat(100_000));
    }

    @Test
    void readsWhatThePrinterWrites() {
        List<Object> data = List.of(0.00001, 1e10, Str.of(0xD83D, 0xDE00), Str.of(0x1F600));
        assertEquals(data, Parser.parse(Printer.print(data)));
    }

    private static void assertRefused(String message, String source) {
        assertEquals(
                message,
                assertThrows(IllegalArgumentException.class, () -> Parser.parseAll(source))
                        .getMessage());
    }
}
