package dev.srfistrings.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.LineReader;
import dev.srfistrings.api.MalformedTextException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StreamsTest {
    private final Backend backend = FlatBackends.UTF8;

    @Test
    void aLineMayBeLongerThanTheBuffer(@TempDir Path folder) throws IOException {
        String longLine = "中".repeat(100_000);
        Path file = Files.writeString(folder.resolve("log"), "\uFEFFa\r\n" + longLine + "\r\rz");

        try (LineReader lines = backend.readLines(file)) {
            for (String expected : List.of("\uFEFFa", longLine, "", "z")) {
                assertEquals(backend.text(expected), lines.readLine());
            }
            assertNull(lines.readLine());
        }
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        backend.read(file).writeTo(copy);
        assertArrayEquals(Files.readAllBytes(file), copy.toByteArray());
    }

    @Test
    void aMalformedLineIsRefusedWithItsOffsetAndTheNextIsRead() throws IOException {
        byte[] bytes = ("ok\n".repeat(30_000) + "b\u00FFd\r\nlast\n").getBytes(StandardCharsets.ISO_8859_1);
        try (LineReader lines = backend.readLines(Channels.newChannel(new ByteArrayInputStream(bytes)))) {
            for (int line = 0; line < 30_000; line++) {
                assertEquals(2, lines.readLine().length());
            }

            assertEquals(
                    "readLine: malformed UTF-8 at byte 90001",
                    assertThrows(MalformedTextException.class, lines::readLine).getMessage());
            assertEquals(backend.text("last"), lines.readLine());
            assertNull(lines.readLine());
        }
    }

    @Test
    void anOffsetMayPassTheRangeOfAnInt() {
        MalformedTextException refusal = new MalformedTextException("", 5_000_000_000L);

        assertEquals(5_000_000_000L, refusal.offset());
        assertEquals(Integer.MAX_VALUE, refusal.position());
    }
}
