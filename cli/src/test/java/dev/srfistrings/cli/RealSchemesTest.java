package dev.srfistrings.cli;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.srfistrings.conformance.SchemeConfig;
import dev.srfistrings.conformance.scheme.Parser;
import dev.srfistrings.conformance.scheme.Printer;
import dev.srfistrings.files.JsonFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built-in Schemes, each judged once against its list of known failures. */
class RealSchemesTest {
    /** Shares nothing with the bridge: the Scheme's own reader and eval get the call as it was printed. */
    private static final String PASTE = """
            (define (show-code prefix code suffix)
              (display prefix) (display (number->string code 16)) (display suffix))
            (define (show x)
              (cond ((string? x) (display "\\"")
                                 (for-each (lambda (code) (show-code "\\\\x" code ";")) (code-points x))
                                 (display "\\""))
                    ((char? x) (show-code "#\\\\x" (char->integer x) ""))
                    ((pair? x) (display "(")
                               (do ((x x (cdr x))) ((not (pair? x)) (unless (null? x) (display ". ") (show x)))
                                 (show (car x))
                                 (display " "))
                               (display ")"))
                    ((vector? x) (display "#") (show (vector->list x)))
                    (else (write x))))
            (define (paste call)
              (guard (e (#t (display "\\npasted error")))
                (let ((value (eval call (interaction-environment))))
                  (display "\\npasted ")
                  (show value)))
              (display "\\nend\\n"))
            """;

    private static final String CODE_POINTS = "(lambda (s) (map char->integer (string->list s)))";
    private static final Map<String, CompletableFuture<Outcome>> RUNS = new ConcurrentHashMap<>();

    @TempDir
    static Path folder;

    /** Side by side, since each run leaves a core idle while it waits for its child. */
    @BeforeAll
    static void startRuns() {
        for (String name : SchemeFile.BUILT_IN) {
            Path list = Path.of("..", "known-failures", name + ".txt");
            Path json = folder.resolve(name + ".json");
            RUNS.put(
                    name,
                    CompletableFuture.supplyAsync(
                            () -> Outcome.run("tck", "--scheme", name, "--known-failures", list, "--json", json),
                            task -> new Thread(task).start()));
        }
    }

    @AfterAll
    static void awaitRuns() {
        RUNS.values().forEach(CompletableFuture::join);
    }

    @ParameterizedTest
    @ValueSource(strings = {"guile", "chez", "kawa"})
    void failsExactlyTheListedRules(String name) {
        Outcome outcome = outcome(name);
        assertEquals(0, outcome.exitCode(), outcome::toString);
        assertTrue(rows(name, "pass").size() > 200);
    }

    @ParameterizedTest
    @CsvSource({
        "guile, srfi13.xsubstring.value",
        "chez, srfi13.string-trim-right.value",
        "kawa, srfi140.string-contains.value"
    })
    void aGeneratedCallFindsTheBugAndShrinks(String name, String rule) {
        JsonNode row = rows(name, "known-failure").stream()
                .filter(found -> found.get("rule").asText().equals(rule))
                .findAny()
                .orElseThrow();
        assertTrue(row.get("call").asText().length() < 60, row::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"guile", "chez", "kawa"})
    void everyFailureReproducesWhenPasted(String name) throws Exception {
        SchemeConfig config = SchemeFile.read(name).config();
        for (String library : config.libraries().keySet()) {
            List<JsonNode> failures = rows(name, "known-failure").stream()
                    .filter(row -> row.get("library").asText().equals(library))
                    .toList();
            assertFalse(failures.isEmpty());
            List<String> results = paste(config, library, failures);
            assertEquals(failures.size(), results.size());
            assertAll(IntStream.range(0, failures.size())
                    .mapToObj(slot -> () -> assertReproduces(failures.get(slot), results.get(slot))));
        }
    }

    private static void assertReproduces(JsonNode row, String result) {
        String call = row.get("call").asText();
        String actual = row.get("actual").asText();
        assertTrue(row.get("message").asText().contains(call));
        boolean raised = actual.startsWith("an error") || actual.startsWith("an unreadable result");
        assertEquals(raised ? "error" : actual, Printer.brief(Parser.parse(result)), call);
    }

    private static List<String> paste(SchemeConfig config, String library, List<JsonNode> failures)
            throws IOException, InterruptedException {
        List<String> source = new ArrayList<>(List.of(
                config.prelude(),
                "(define code-points " + config.hooks().getOrDefault("code-points", CODE_POINTS) + ")",
                PASTE,
                config.libraries().get(library)));
        failures.forEach(row -> source.add("(paste '" + row.get("call").asText() + ")"));
        Path program = Files.write(folder.resolve("paste.scm"), source);
        Path output = folder.resolve("paste.txt");
        Process process = new ProcessBuilder(config.command().stream()
                        .map(word -> word.replace(SchemeConfig.PROGRAM, program.toString()))
                        .toList())
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertTrue(process.waitFor(2, TimeUnit.MINUTES));
        } finally {
            process.destroyForcibly();
        }
        List<String> lines = Files.readAllLines(output);
        return IntStream.range(1, lines.size())
                .filter(slot -> lines.get(slot).equals("end"))
                .mapToObj(slot -> lines.get(slot - 1).substring("pasted ".length()))
                .toList();
    }

    private static Outcome outcome(String name) {
        InstalledSchemes.require(name);
        return RUNS.get(name).join();
    }

    private static List<JsonNode> rows(String name, String status) {
        outcome(name);
        return JsonFile.read(folder.resolve(name + ".json"))
                .get("conformance")
                .valueStream()
                .filter(row -> row.get("status").asText().equals(status))
                .toList();
    }
}
