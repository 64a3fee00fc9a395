package dev.srfistrings.conformance.subject;

import static dev.srfistrings.conformance.subject.PositionContract.agree;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.LineReader;
import dev.srfistrings.api.MalformedTextException;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reading, writing and chunks, held against the JDK's codecs. */
final class StreamContract {
    private StreamContract() {}

    static void check(Backend backend, Textual string, int[] chars) {
        String expected = new String(chars, 0, chars.length);
        byte[] utf8 = expected.getBytes(StandardCharsets.UTF_8);
        try {
            ByteArrayOutputStream written = new ByteArrayOutputStream();
            string.writeTo(written);
            agree(-1, Arrays.mismatch(utf8, written.toByteArray()), "the first wrong byte of writeTo");
            StringBuilder appended = new StringBuilder();
            string.appendTo(appended);
            agree(expected, appended.toString(), "appendTo");
            List<String> chunks = new ArrayList<>();
            string.forEachChunk(chunks::add);
            agree(expected, String.join("", chunks), "forEachChunk");
            agree(expected, backend.read(trickle(utf8)).toString(), "read");
            agree(expected.lines().toList(), linesOf(backend, utf8), "readLines");
            checkRefusal(backend, utf8);
        } catch (IOException failure) {
            throw new AssertionError("a stream in memory gives " + failure, failure);
        }
    }

    private static List<String> linesOf(Backend backend, byte[] utf8) throws IOException {
        List<String> lines = new ArrayList<>();
        try (LineReader reader = backend.readLines(trickle(utf8))) {
            for (Text line = reader.readLine(); line != null && lines.size() <= utf8.length; line = reader.readLine()) {
                lines.add(line.toString());
            }
        }
        return lines;
    }

    private static void checkRefusal(Backend backend, byte[] utf8) throws IOException {
        byte[] cutShort = Arrays.copyOf(utf8, utf8.length + 1);
        cutShort[utf8.length] = (byte) 0xE4;
        for (boolean byLines : new boolean[] {false, true}) {
            String method = byLines ? "readLines" : "read";
            try {
                Object accepted = byLines ? linesOf(backend, cutShort) : backend.read(trickle(cutShort));
                agree("MalformedTextException", accepted.toString(), method + " of a character that is cut short");
            } catch (MalformedTextException refused) {
                agree((long) utf8.length, refused.offset(), "the offset at which " + method + " refuses");
            }
        }
    }

    /** Gives a few bytes at a time, so that characters and CRLFs straddle reads. */
    private static InputStream trickle(byte[] bytes) {
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(length, 1 + pos % 11));
            }
        };
    }
}
