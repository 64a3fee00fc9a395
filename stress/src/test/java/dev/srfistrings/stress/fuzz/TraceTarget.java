package dev.srfistrings.stress.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.srfistrings.files.InputException;
import dev.srfistrings.files.TextFile;
import dev.srfistrings.files.Trace;
import dev.srfistrings.files.Trace.Edit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A trace is accepted exactly if replaying it on a Java string gives its end, and is otherwise refused with a cause. */
public final class TraceTarget {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<String> INSERTIONS = List.of("", "a", "b", "é\n", "😀", "\"語\\😀");

    private TraceTarget() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        checkAsJson(Inputs.stretched(bytes));
        checkAsEdits(bytes);
    }

    private static void checkAsJson(String json) {
        Trace trace;
        try {
            trace = Trace.parse(file(json));
        } catch (InputException refusal) {
            TextFileTarget.assertNamesTheFile(refusal);
            return;
        }
        assertTrue(Trace.isMeantBy(file(json)));
        String text = trace.start();
        for (Edit edit : trace.edits()) {
            text = edited(text, edit);
        }
        assertEquals(trace.end(), text);
    }

    /** Mutated JSON is seldom a right trace, so each three bytes also choose an edit of one that is. */
    private static void checkAsEdits(byte[] bytes) throws IOException {
        String start = "s😀art";
        String text = start;
        List<Edit> edits = new ArrayList<>();
        for (int offset = 0; offset + 2 < bytes.length; offset += 3) {
            int length = text.codePointCount(0, text.length());
            int position = Math.floorMod(bytes[offset], length + 1);
            int deleted = Math.min(bytes[offset + 1] & 3, length - position);
            Edit edit =
                    new Edit(position, deleted, INSERTIONS.get(Math.floorMod(bytes[offset + 2], INSERTIONS.size())));
            edits.add(edit);
            text = edited(text, edit);
        }
        if (edits.isEmpty()) {
            return;
        }
        Trace right = new Trace("input", start, text, edits);
        assertEquals(right, Trace.parse(saved(start, text, edits)));

        int length = text.codePointCount(0, text.length());
        int position = Math.floorMod(bytes[0], length + 1);
        String wrongEnd = edited(text, new Edit(position, Math.min(1, length - position), "?"));
        assertRefused("position " + position, saved(start, wrongEnd, edits));
        edits.add(new Edit(position, length - position + 1, ""));
        assertRefused("edit " + edits.size() + " is out of range", saved(start, text, edits));
    }

    private static void assertRefused(String cause, TextFile file) {
        String message =
                assertThrows(InputException.class, () -> Trace.parse(file)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static String edited(String text, Edit edit) {
        int start = text.offsetByCodePoints(0, edit.position());
        return text.substring(0, start)
                + edit.inserted()
                + text.substring(text.offsetByCodePoints(start, edit.deleted()));
    }

    private static TextFile saved(String start, String end, List<Edit> edits) throws IOException {
        List<?> patches = edits.stream()
                .map(edit -> List.<Object>of(edit.position(), edit.deleted(), edit.inserted()))
                .toList();
        return file(JSON.writeValueAsString(
                Map.of("startContent", start, "endContent", end, "txns", List.of(Map.of("patches", patches)))));
    }

    private static TextFile file(String content) {
        return new TextFile(Path.of("input"), content, UTF_8, false, false, false);
    }
}
