package dev.srfistrings.stress.edits;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.LineReader;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.TextMatcher;
import dev.srfistrings.api.Textual;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Holds the UTF-16 view, the matches, the graphemes and the streams of an edited string to those of a Java string. */
final class Views {
    private static final Pattern CLUSTER = Pattern.compile("\\X");

    /** A grapheme step is dear, and the runs are long. */
    private static final int MOST_GRAPHEMES = 64;

    private Views() {}

    static void check(Backend backend, int[] chars, Textual text) {
        String expected = new String(chars, 0, chars.length);
        assertTrue(expected.contentEquals(text.asCharSequence()), "the UTF-16 view");
        checkClusters(expected, text);
        try {
            checkStreams(backend, expected, text);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static void checkClusters(String expected, Textual text) {
        TextMatcher ours = text.matcher(CLUSTER);
        Matcher model = CLUSTER.matcher(expected);
        for (int start = 0, count = 0; model.find(); count++) {
            int end = start + expected.codePointCount(model.start(), model.end());
            assertTrue(ours.find(), "a match");
            assertEquals(List.of(start, end), List.of(ours.start(), ours.end()), "a match");
            if (count < MOST_GRAPHEMES) {
                assertEquals(
                        List.of(start, end),
                        List.of(text.previousGrapheme(end), text.nextGrapheme(start)),
                        "a grapheme");
            }
            start = end;
        }
        assertFalse(ours.find(), "a match past the last");
    }

    private static void checkStreams(Backend backend, String expected, Textual text) throws IOException {
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        text.writeTo(written);
        byte[] bytes = expected.getBytes(UTF_8);
        assertArrayEquals(bytes, written.toByteArray(), "the bytes written");
        List<String> lines = new ArrayList<>();
        try (LineReader reader = backend.readLines(new ByteArrayInputStream(bytes))) {
            for (Text line = reader.readLine(); line != null; line = reader.readLine()) {
                lines.add(line.toString());
            }
        }
        assertEquals(expected.lines().toList(), lines, "the lines read");
    }
}
