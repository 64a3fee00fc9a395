package dev.srfistrings.files;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** A folder for each test, and ways to fill it. */
abstract class Scratch {
    @TempDir
    Path folder;

    Path file(byte[]... parts) throws IOException {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            whole.write(part);
        }
        return Files.write(folder.resolve("sample"), whole.toByteArray());
    }

    Path file(String content, String encoding) throws IOException {
        return file(content.getBytes(Charset.forName(encoding)));
    }

    static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(zipped)) {
            out.write(content);
        }
        return zipped.toByteArray();
    }

    static void assertRefused(String part, Executable call) {
        String message = assertThrows(InputException.class, call).getMessage();
        assertTrue(message.contains(part), () -> "no '" + part + "' in: " + message);
    }
}
