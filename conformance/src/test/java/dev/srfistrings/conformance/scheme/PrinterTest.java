package dev.srfistrings.conformance.scheme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class PrinterTest {
    @Test
    void aCharacterThatWouldNotSurvivePastingIsEscaped() {
        Str kelvinAndOthers = Str.of(new int[] {'K', 0x212A, 'é', 0x301, 0xA0});
        assertEquals("\"K\\x212a;é\\x301;\\xa0;\"", Printer.print(kelvinAndOthers));
    }
}
