package dev.srfistrings.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.srfistrings.files.JsonFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Schemes that misbehave: each is a Guile with one procedure spoilt. */
class SchemeOptionTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (primitive-exit 7)                  | the Scheme ended with status 7
            (let loop () (loop))                | no answer in
            (let loop () (display blah) (loop)) | the Scheme wrote over 32 MB
            (values 1 2)                        | (values 1 2)
            (current-input-port)                | #<input
            """)
    void aFaultCostsOneRule(String body, String report) throws IOException {
        Map<String, JsonNode> rows = judge(
                "(define blah (make-string 9999 #\\x)) (define whole string-pad)"
                        + " (define (string-pad s . more) (if (equal? s \"same\") " + body + " (apply whole s more)))",
                "srfi13.string-pad.*-left");

        String actual = rows.get("srfi13.string-pad.pads-left").get("actual").asText();
        assertTrue(actual.startsWith(report), actual);
        assertEquals("pass", status(rows, "srfi13.string-pad.truncates-left"));
        assertFalse(ProcessHandle.current()
                .descendants()
                .anyMatch(child -> child.info().commandLine().orElse("").contains("guile")));
    }

    @Test
    void strayOutputIsNoAnswer() throws IOException {
        Map<String, JsonNode> rows = judge(
                "(define whole string-pad) (define (string-pad . all)"
                        + " (display \"\\nanswer 1 value t\\nλ\") (display 'noise (current-error-port)) (apply whole all))",
                "srfi13.string-pad.value");
        assertEquals("pass", status(rows, "srfi13.string-pad.value"));
    }

    @Test
    void aMissingProcedureIsUnsupportedEvenWhereAnErrorIsDemanded() throws IOException {
        Map<String, JsonNode> rows = judge("", "srfi13.check-substring-spec.*");
        assertEquals("unsupported", status(rows, "srfi13.check-substring-spec.signals"));
    }

    @Test
    void aMissingOptionalArgumentFailsTheValueRuleAlone() throws IOException {
        Map<String, JsonNode> rows =
                judge("(define whole string-reverse) (define (string-reverse s) (whole s))", "srfi13.string-reverse.*");
        assertEquals(
                "(string-reverse \"\" 0)",
                rows.get("srfi13.string-reverse.value").get("call").asText());
        assertEquals("pass", status(rows, "srfi13.string-reverse.fresh-result"));
        assertEquals("unsupported", status(rows, "srfi13.string-reverse.foreign-arguments"));
    }

    @Test
    void aWrongHelperIsNotBlamedOnItsCaller() throws IOException {
        Map<String, JsonNode> rows = judge("(define (substring/shared . all) \"?\")", "srfi13.string-pad.value");
        assertEquals("pass", status(rows, "srfi13.string-pad.value"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            xsubstring    | (substring/read-only made 0)                  | pass
            xsubstring    | (if (equal? made (car all)) (car all) made)   | fail
            string-append | (substring/read-only made 0)                  | fail
            """)
    void aResultMayBeImmutableUnlessItIsNewlyAllocated(String procedure, String result, String status)
            throws IOException {
        String rule = "srfi13." + procedure + ".own-storage";
        String spoiler = "(define whole " + procedure + ") (define (" + procedure + " . all)"
                + " (let ((made (apply whole all))) " + result + "))";
        assertEquals(status, status(judge(spoiler, rule), rule));
    }

    @Test
    void aHashWithNoBoundMayBeNegative() throws IOException {
        String rule = "srfi13.string-hash.zero-bound";
        assertEquals("pass", status(judge("(define (string-hash . all) -1)", rule), rule));
    }

    @Test
    void aCommentInTheImportsHidesNothingThatFollowsIt() throws IOException {
        String rule = "srfi13.string-pad.pads-left";
        String message = judge("; spoilt\n(define (string-pad . all) 1)", rule)
                .get(rule)
                .get("message")
                .asText();
        assertTrue(message.contains("after ; spoilt\n            (define (string-pad . all) 1)\n"), message);
    }

    @Test
    void ourOwnSchemePassesThroughItsConfig() {
        Path json = folder.resolve("own.json");
        Path config = Path.of("..", "examples", "schemes", "run.json");
        Outcome outcome = Outcome.run("tck", "--scheme", config, "--rule", "*-split.*", "--json", json);

        assertEquals(0, outcome.exitCode(), outcome::toString);
        for (String library : List.of("srfi130.string", "srfi135.textual", "srfi140.string")) {
            assertEquals("pass", status(rows(json), library + "-split.value"));
        }
    }

    private Map<String, JsonNode> judge(String spoiler, String glob) throws IOException {
        Outcome outcome = SpoiltScheme.guile(folder, "srfi-13", spoiler).run("tck", "--rule", glob, "--timeout", 3);
        assertTrue(outcome.exitCode() <= 1, outcome::toString);
        return rows(folder.resolve("results.json"));
    }

    private static Map<String, JsonNode> rows(Path json) {
        return JsonFile.read(json)
                .get("conformance")
                .valueStream()
                .collect(Collectors.toMap(row -> row.get("rule").asText(), row -> row));
    }

    private static String status(Map<String, JsonNode> rows, String rule) {
        return rows.get(rule).get("status").asText();
    }
}
