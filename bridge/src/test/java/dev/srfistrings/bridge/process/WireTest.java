package dev.srfistrings.bridge.process;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.conformance.subject.Outcome;
import dev.srfistrings.inventory.Datum;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WireTest {
    @Test
    void readsEmptySequencesAndEveryByte() {
        assertEquals(
                new Outcome.Value(List.of(Str.of(""), Data.Bytes.of(new byte[] {0, -1}))),
                Wire.decode("value l 2 s 0 b 2 0 255"));
    }

    @Test
    void readsARepetitionAndBareCharacters() {
        assertEquals(
                new Outcome.Value(List.of(Str.of("ab".repeat(100) + "c"), List.of(new Datum.Char('a')))),
                Wire.decode("(value (l 2 ((s 201 (" + "97 98 ".repeat(42) + "-116 99)) (x (l 1 (97))))))"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            value s -1    | it has the length -1
            value l -2    | it has the length -2
            value b 1 256 | it has the byte 256
            value b 1 -1  | it has the byte -1
            """)
    void aGarbledAnswerIsNoValue(String answer, String problem) {
        assertEquals(new Outcome.Broken("a result that cannot be read: " + problem), Wire.decode(answer));
    }
}
