package dev.srfistrings.cli;

import static java.util.stream.Collectors.groupingBy;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.srfistrings.conformance.model.Model;
import dev.srfistrings.conformance.scheme.Parser;
import dev.srfistrings.conformance.scheme.Printer;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.files.JsonFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built-in Schemes, each judged once against its list of known failures. */
@Tag("slow")
class RealSchemesTest {
    private static final Path MANUAL = Path.of("..", "docs", "testing-a-scheme.md");
    private static final Pattern WHERE = Pattern.compile("where: +after (.*)");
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

    @ParameterizedTest
    @ValueSource(strings = {"guile", "chez", "kawa"})
    void theManualNamesEachFailingRuleOnce(String name) throws IOException {
        assertEquals(
                rows(name, "known-failure").stream()
                        .map(row -> row.get("rule").asText())
                        .sorted()
                        .toList(),
                Bug.inManual(name).stream().flatMap(Bug::rules).sorted().toList());
    }

    @ParameterizedTest
    @CsvSource({"guile, 13", "chez, 13", "chez, 130", "kawa, 13", "kawa, 140"})
    void theManualsCallsGiveWhatItSays(String name, String srfi) throws Exception {
        InstalledSchemes.require(name);
        List<Bug> bugs = Bug.inManual(name).stream()
                .filter(bug -> bug.srfi().equals(srfi))
                .toList();
        String imports = SchemeFile.read(name).config().libraries().get("srfi-" + srfi);
        List<String> results =
                SchemeRepl.paste(name, imports, bugs.stream().map(Bug::call).toList(), folder);
        Model model = new Model(Edition.valueOf("SRFI_" + srfi));

        assertFalse(bugs.isEmpty());
        assertAll(IntStream.range(0, bugs.size()).mapToObj(slot -> () -> {
            Bug bug = bugs.get(slot);
            Object right = model.answer(Parser.parse(bug.call())).datum();
            assertEquals(bug.shouldBe(), Printer.brief(right), bug.call());
            assertEquals(bug.is(), results.get(slot), bug.call());
            assertNotEquals(bug.shouldBe(), bug.is(), bug.call());
        }));
    }

    /** A row of one of the manual's tables, each of which has a heading such as "Guile 3.0.8, SRFI 13". */
    private record Bug(String srfi, String call, String shouldBe, String is, String points) {
        static List<Bug> inManual(String name) throws IOException {
            List<Bug> bugs = new ArrayList<>();
            String heading = "";
            for (String line : Files.readAllLines(MANUAL)) {
                if (line.startsWith("#")) {
                    heading = line.toLowerCase(Locale.ROOT);
                } else if (heading.startsWith("### " + name) && line.startsWith("| `")) {
                    String[] cells = line.replace("`", "").split(" ?\\| ?", -1);
                    bugs.add(new Bug(heading.replaceFirst(".* ", ""), cells[1], cells[2], cells[3], cells[4]));
                }
            }
            return bugs;
        }

        Stream<String> rules() {
            return Arrays.stream(points.split(", ")).map(point -> "srfi" + srfi + "." + point);
        }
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
