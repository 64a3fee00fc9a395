package dev.srfistrings.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.srfistrings.api.Srfi140;
import dev.srfistrings.api.Text;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PortsTest {
    private final Srfi140 srfi140 = PlainBackend.INSTANCE.srfi140();

    @Test
    void readsLinesWithEveryEnding() throws IOException {
        Reader port = new StringReader("one\r\ntwo\r\rfour\nfi😀e");
        List<String> lines = new ArrayList<>();
        for (Text line = srfi140.readLine(port); line != null; line = srfi140.readLine(port)) {
            lines.add(line.toString());
        }
        assertEquals(List.of("one", "two", "", "four", "fi😀e"), lines);
    }

    @Test
    void aNulIsNotTheEndOfTheFile() throws IOException {
        assertEquals("\0a\0", srfi140.readLine(new StringReader("\0a\0\nb")).toString());
        assertEquals("\0a", srfi140.readString(2, new StringReader("\0ab")).toString());
    }

    @Test
    void readsCharactersAndNotUnits() throws IOException {
        Reader port = new StringReader("😀😀b");
        assertEquals("😀", srfi140.readString(1, port).toString());
        assertEquals("😀b", srfi140.readString(5, port).toString());
        assertEquals("", srfi140.readString(0, port).toString());
        assertNull(srfi140.readString(1, port));
    }

    @Test
    void aReaderThatCannotLookAheadIsRefusedBeforeAnythingIsRead() throws IOException {
        Reader port = new PushbackReader(new StringReader("a\n"));
        assertThrows(IllegalArgumentException.class, () -> srfi140.readLine(port));
        assertEquals('a', port.read());
    }

    @Test
    void writesNumbersInSchemeSyntax() {
        assertEquals("-ff", srfi140.fromNumber(-255, 16).toString());
        assertEquals(
                "1" + "0".repeat(70),
                srfi140.fromNumber(BigInteger.TWO.pow(70), 2).toString());
        assertEquals("5/4", srfi140.fromNumber(new BigDecimal("1.250")).toString());
        assertEquals("1200", srfi140.fromNumber(new BigDecimal("1.2E3")).toString());
        assertEquals("1.0e21", srfi140.fromNumber(1e21).toString());
        assertEquals("-inf.0", srfi140.fromNumber(Double.NEGATIVE_INFINITY).toString());
        assertEquals("+inf.0", srfi140.fromNumber(Double.POSITIVE_INFINITY).toString());
        assertEquals("#i11/10", srfi140.fromNumber(1.5, 2).toString());
        assertEquals("+nan.0", srfi140.fromNumber(Float.NaN).toString());
        assertEquals("#i-11/10", srfi140.fromNumber(-1.5, 2).toString());
        assertEquals("z", srfi140.fromNumber(35, 36).toString());
        assertThrows(IllegalArgumentException.class, () -> srfi140.fromNumber(1, 37));
    }
}
