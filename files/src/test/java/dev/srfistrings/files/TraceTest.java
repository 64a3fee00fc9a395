package dev.srfistrings.files;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.files.Trace.Edit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceTest extends Scratch {
    private static final String JSON = """

            {"txns": [
              {"time": {"at": [1]}, "patches": [[1, 0, "😀b"], [2, 1, "λ", "a stamp"]]},

              {"patches": []}, {"patches": [[0, 1, ""]]}],
             "endContent": "\\ud83d\\ude00λ", "numAgents": 1, "startContent": "a"}""";

    private static final Trace TRACE =
            new Trace("sample", "a", "😀λ", List.of(new Edit(1, 0, "😀b"), new Edit(2, 1, "λ"), new Edit(0, 1, "")));

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void survivesMarksLineEndsAndBlankLines(String encoding) throws IOException {
        assertEquals(TRACE, Trace.read(file(JSON, encoding)));
        assertEquals(TRACE, Trace.read(file("\uFEFF" + (JSON + "\n\n").replace("\n", "\r\n"), encoding)));
    }

    @Test
    void mayBeGzipped() throws IOException {
        assertEquals(TRACE, Trace.read(file(gzip(JSON.getBytes(UTF_16)))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [2, 1, "λ"        | [4, 0, "λ"          | edit 2 is out of range: it deletes 0 at position 4 of a text of length 3
            [2, 1, "λ"        | [2, 2, "λ"          | edit 2 is out of range
            [2, 1, "λ"        | [-1, 1, "λ"         | edit 2 is out of range
            [2, 1, "λ"        | [2, -1, "λ"         | edit 2 is out of range
            [2, 1, "λ"        | [2, 2147483647, "λ" | edit 2 is out of range
            [2, 1, "λ"        | [4294967298, 1, "λ" | edit 2 is out of range
            [2, 1, "λ"        | [2.5, 1, "λ"        | edit 2 must be two whole numbers and a string
            [0, 1, ""]        | [0, 1]              | edit 3 must be
            [0, 1, ""]        | null                | edit 3 must be
            [2, 1, "λ"        | [2, 1, "\\ud83d"    | edit 2 has an unpaired surrogate at character 0
            [2, 1, "λ"        | [2, 1, "x"          | after edit 3, the last, the text differs from endContent at position 1, a character from edit 2
            [0, 1, ""]        | [0, 0, ""]          | at position 0, a character from startContent
            [0, 1, ""]        | [0, 1, "😀λ"]       | at position 2, a character from edit 1
            ude00λ            | ude00λλ             | by ending early, at position 2
            "startContent"    | "start"             | is not a trace: it has no startContent
            "txns"            | "edits"             | is not a trace: it has no txns
            "a"}              | 1}                  | startContent must be a string (line 6)
            {"patches": []}   | {}                  | transaction 2 has no patches
            {"patches": []}   | {"patches": 1}      | patches must be a list
            """)
    void aBadTraceIsRefusedWithItsCause(String good, String bad, String cause) throws IOException {
        Path file = file(JSON.replace(good, bad), "UTF-8");
        assertRefused(cause, () -> Trace.read(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", \"kind\": \"concurrent\"", ", \"kind\": \"concurrent\", \"startContent\": \"\""})
    void aConcurrentTraceIsRefusedWithTheFormToUse(String otherKeys) throws IOException {
        Path file = file(
                "{\"txns\": [{\"parents\": [], \"patches\": [[0, 0, \"x\"]]}], \"endContent\": \"x\"" + otherKeys + "}",
                "UTF-8");
        assertRefused("is a concurrent trace", () -> Trace.read(file));
        assertRefused("a flattened (sequential) trace is needed", () -> Trace.read(file));
    }

    @Test
    void aFlattenedTraceMayKeepItsParents() throws IOException {
        String json = JSON.replace("\"time\"", "\"parents\"").replace("\"numAgents\"", "\"kind\"");
        assertEquals(TRACE, Trace.read(file(json, "UTF-8")));
    }

    @Test
    void aTraceWithoutEditsIsRefused() throws IOException {
        Path file = file("{\"startContent\": \"\", \"endContent\": \"\", \"txns\": []}", "UTF-8");
        assertRefused("no edits", () -> Trace.read(file));
    }

    @Test
    void theCheckAgreesWithAPlainReplay() {
        Random random = new Random(13);
        for (int round = 0; round < 300; round++) {
            String start = letters(random, 30);
            StringBuilder model = new StringBuilder(start);
            List<Edit> edits = new ArrayList<>();
            for (int count = 1 + random.nextInt(100); count > 0; count--) {
                int length = model.codePointCount(0, model.length());
                int position = random.nextInt(length + 1);
                Edit edit = new Edit(position, random.nextInt(Math.min(4, length - position) + 1), letters(random, 6));
                int unitIndex = model.offsetByCodePoints(0, position);
                model.replace(unitIndex, model.offsetByCodePoints(unitIndex, edit.deleted()), edit.inserted());
                edits.add(edit);
            }
            TraceCheck.check(folder, new Trace("right", start, model.toString(), edits));

            int wrongPosition = random.nextInt(model.codePointCount(0, model.length()) + 1);
            model.insert(model.offsetByCodePoints(0, wrongPosition), '!');
            Trace wrong = new Trace("wrong", start, model.toString(), edits);
            assertRefused("at position " + wrongPosition, () -> TraceCheck.check(folder, wrong));
        }
    }

    private static String letters(Random random, int bound) {
        int[] chars = random.ints(random.nextInt(bound), 0, 40)
                .map(n -> (n % 2 == 0 ? 'A' : 0x1F600) + n)
                .toArray();
        return new String(chars, 0, chars.length);
    }
}
