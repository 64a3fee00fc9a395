package dev.srfistrings.stress.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.conformance.scheme.Parser;
import dev.srfistrings.conformance.scheme.Printer;
import dev.srfistrings.conformance.scheme.Str;
import java.util.List;

/** The kit's Scheme reader refuses with a line number, or gives data that can be printed and read back. */
public final class SchemeTarget {
    private SchemeTarget() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        String source = Inputs.stretched(bytes);
        assertReadsBack(Str.of(source));
        List<Object> data;
        try {
            data = Parser.parseAll(source);
        } catch (IllegalArgumentException refusal) {
            assertTrue(refusal.getMessage().matches("(?s)line [1-9]\\d*: .+"), refusal::toString);
            return;
        }
        data.forEach(SchemeTarget::assertReadsBack);
    }

    private static void assertReadsBack(Object datum) {
        assertEquals(List.of(datum), Parser.parseAll(Printer.print(datum)));
    }
}
