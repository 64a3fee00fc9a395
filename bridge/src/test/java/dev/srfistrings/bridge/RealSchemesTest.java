package dev.srfistrings.bridge;

import static java.util.stream.Collectors.groupingBy;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.bridge.config.SchemeFile;
import dev.srfistrings.conformance.KnownFailures;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.results.RuleResult;
import dev.srfistrings.results.Status;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built-in Schemes that Debian has, each judged once against its list of known failures. */
@Tag("slow")
class RealSchemesTest {
    private static final Pattern WHERE = Pattern.compile("where: +after (.*)");
    private static final Map<String, Judged> RUNS = new HashMap<>();

    /** Each failure restarts a JVM on these, so outside the profile {@code matrix} they get one rule of each procedure. */
    private static final Set<String> SAMPLED = Boolean.getBoolean("matrix.whole") ? Set.of() : Set.of("kawa", "sisc");

    @TempDir
    static Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"kawa", "sisc", "guile", "scheme48", "mit", "chez", "racket"})
    void failsExactlyTheListedRules(String name) {
        Judged outcome = judged(name);
        assertFalse(outcome.failed(), outcome::toString);
        assertTrue(rows(name, Status.PASS).size() > (SAMPLED.contains(name) ? 50 : 200));
    }

    @ParameterizedTest
    @CsvSource({
        "guile, srfi13.xsubstring.value",
        "chez, srfi13.string-trim-right.value",
        "kawa, srfi140.string-contains.value"
    })
    void aGeneratedCallFindsTheBugAndShrinks(String name, String rule) {
        RuleResult row = rows(name, Status.KNOWN_FAILURE).stream()
                .filter(found -> found.rule().equals(rule))
                .findAny()
                .orElseThrow();
        assertTrue(row.call().length() < 60, row::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"guile", "chez", "kawa"})
    void everyFailureReproducesWhenPasted(String name) throws Exception {
        Map<String, List<RuleResult>> failures =
                rows(name, Status.KNOWN_FAILURE).stream().collect(groupingBy(RealSchemesTest::importsOf));
        assertEquals(SchemeFile.read(name).config().libraries().size(), failures.size());
        for (Map.Entry<String, List<RuleResult>> library : failures.entrySet()) {
            List<RuleResult> rows = library.getValue();
            List<String> calls = rows.stream().map(row -> row.call()).toList();
            List<String> results = SchemeRepl.paste(name, library.getKey(), calls, folder);
            assertAll(IntStream.range(0, rows.size())
                    .mapToObj(slot -> () -> assertReproduces(rows.get(slot), results.get(slot))));
        }
    }

    private static String importsOf(RuleResult row) {
        Matcher where = WHERE.matcher(row.message());
        return where.find() ? where.group(1) : "";
    }

    private static void assertReproduces(RuleResult row, String result) {
        String call = row.call();
        String actual = row.actual();
        assertTrue(row.message().contains(call));
        boolean raised = actual.startsWith("an error") || actual.startsWith("an unreadable result");
        assertEquals(raised ? SchemeRepl.ERROR : actual, result, call);
    }

    private static Judged judged(String name) {
        InstalledSchemes.require(name);
        return RUNS.computeIfAbsent(
                name,
                absent -> Judged.of(
                        SchemeFile.read(name),
                        Tck.standard()
                                .withRules(SAMPLED.contains(name) ? "*.value" : "*")
                                .withKnownFailures(
                                        KnownFailures.read(Path.of("..", "known-failures", name + ".txt")))));
    }

    private static List<RuleResult> rows(String name, Status status) {
        return judged(name).results().conformance().stream()
                .filter(row -> row.status() == status)
                .toList();
    }
}
