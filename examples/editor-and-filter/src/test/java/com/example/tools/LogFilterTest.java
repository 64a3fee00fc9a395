package com.example.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.srfistrings.api.MalformedTextException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class LogFilterTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @Test
    void keepsTheLinesThatHoldTheWord() throws IOException {
        String log = "INFO ok\r\nERROR σφάλμα\n\n".repeat(10_000) + "last ERROR";

        LogFilter.filter(new ByteArrayInputStream(log.getBytes(UTF_8)), "ERROR", out);

        assertEquals("ERROR σφάλμα\n".repeat(10_000) + "last ERROR\n", out.toString(UTF_8));
    }

    @Test
    void saysWhereALogIsMalformed() {
        byte[] log = {'a', '\n', 'b', (byte) 0xFF};

        assertEquals(
                3,
                assertThrows(
                                MalformedTextException.class,
                                () -> LogFilter.filter(new ByteArrayInputStream(log), "a", out))
                        .offset());
        assertEquals("a\n", out.toString(UTF_8));
    }
}
