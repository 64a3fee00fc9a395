package dev.srfistrings.cli;

import static java.util.stream.Collectors.groupingBy;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.srfistrings.bridge.config.SchemeFile;
import dev.srfistrings.files.JsonFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built-in Schemes that Debian has, each judged once against its list of known failures. */
@Tag("slow")
class RealSchemesTest {
    private static final List<String> OF_DEBIAN = List.of("kawa", "sisc", "guile", "scheme48", "mit", "chez", "racket");
    private static final Pattern WHERE = Pattern.compile("where: +after (.*)");
    private static final Map<String, CompletableFuture<Outcome>> RUNS = new ConcurrentHashMap<>();

    @TempDir
    static Path folder;

    /** One at a time, since each takes every core. */
    @BeforeAll
    static void startRuns() {
        ExecutorService threads = Executors.newSingleThreadExecutor();
        for (String name : OF_DEBIAN) {
            Path list = Path.of("..", "known-failures", name + ".txt");
            Path json = folder.resolve(name + ".json");
            RUNS.put(
                    name,
                    CompletableFuture.supplyAsync(
                            () -> Outcome.run("tck", "--scheme", name, "--known-failures", list, "--json", json),
                            threads));
        }
        threads.shutdown();
    }

    @AfterAll
    static void awaitRuns() {
        RUNS.values().forEach(CompletableFuture::join);
    }

    @ParameterizedTest
    @FieldSource("OF_DEBIAN")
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
        Map<String, List<JsonNode>> failures =
                rows(name, "known-failure").stream().collect(groupingBy(RealSchemesTest::importsOf));
        assertEquals(SchemeFile.read(name).config().libraries().size(), failures.size());
        for (Map.Entry<String, List<JsonNode>> library : failures.entrySet()) {
            List<JsonNode> rows = library.getValue();
            List<String> calls =
                    rows.stream().map(row -> row.get("call").asText()).toList();
            List<String> results = SchemeRepl.paste(name, library.getKey(), calls, folder);
            assertAll(IntStream.range(0, rows.size())
                    .mapToObj(slot -> () -> assertReproduces(rows.get(slot), results.get(slot))));
        }
    }

    private static String importsOf(JsonNode row) {
        Matcher where = WHERE.matcher(row.get("message").asText());
        return where.find() ? where.group(1) : "";
    }

    private static void assertReproduces(JsonNode row, String result) {
        String call = row.get("call").asText();
        String actual = row.get("actual").asText();
        assertTrue(row.get("message").asText().contains(call));
        boolean raised = actual.startsWith("an error") || actual.startsWith("an unreadable result");
        assertEquals(raised ? SchemeRepl.ERROR : actual, result, call);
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
