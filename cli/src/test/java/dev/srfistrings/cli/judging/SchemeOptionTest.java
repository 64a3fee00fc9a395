package dev.srfistrings.cli.judging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.cli.Outcome;
import dev.srfistrings.results.ResultsFile;
import dev.srfistrings.results.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on an outside Scheme, which is our own {@code run}, so that none has to be installed. */
class SchemeOptionTest {
    private static final Path OWN = Path.of("..", "examples", "schemes", "run.json");

    @TempDir
    Path folder;

    @Test
    @Tag("slow")
    void ourOwnSchemePassesThroughItsConfig() {
        Path json = folder.resolve("own.json");
        Outcome outcome = Outcome.run("tck", "--scheme", OWN, "--rule", "*-split.value", "--json", json);

        assertEquals(0, outcome.exitCode(), outcome::toString);
        List<String> passed = ResultsFile.read(json).conformance().stream()
                .filter(row -> row.status() == Status.PASS)
                .map(row -> row.rule())
                .toList();
        assertEquals(
                List.of("srfi130.string-split.value", "srfi135.textual-split.value", "srfi140.string-split.value"),
                passed);
    }

    @Test
    @Tag("slow")
    void ourOwnSchemePassesEveryRuleOfAProcedure() {
        Outcome outcome = Outcome.run("tck", "--scheme", OWN, "--rule", "*-split.*");

        assertEquals(0, outcome.exitCode(), outcome::toString);
    }

    @Test
    void theProgramIsKeptAlsoIfItFails() throws IOException {
        Outcome.run("tck", "--scheme", spoilt("(unbound)"), "--keep-program", folder.resolve("kept"))
                .assertRefused("unbound");
        assertTrue(Files.readString(folder.resolve("kept/spoilt-srfi-13.scm")).contains("\n(unbound)\n"));
    }

    @Test
    @Tag("slow")
    void aFaultReachesTheExitCodeTheBugReportAndThePage() throws IOException {
        Path config = spoilt("(import (srfi 13)) (define (string-pad . all) \\\"<b>\\\")");
        Path rules = folder.resolve("rules.json");
        Path costs = folder.resolve("costs.json");
        Path bugs = folder.resolve("bugs.md");

        Outcome judged = Outcome.run(
                "tck",
                "--scheme",
                config,
                "--rule",
                "srfi13.string-pad.pads-left",
                "--json",
                rules,
                "--markdown",
                bugs);
        Outcome.run("costs", "--scheme", config, "--operation", "length", "--json", costs);
        Outcome.run("report", "--from", rules, "--from", costs, "--out", folder);

        assertEquals(1, judged.exitCode(), judged::toString);
        assertTrue(Files.readString(bugs).contains("### `string-pad`"));
        String page = Files.readString(folder.resolve("index.html"));
        assertTrue(
                page.contains("1 wrong of 1")
                        && page.contains("; is: \"&lt;b&gt;\"")
                        && page.contains("Costs of srfi-13"),
                page);
    }

    @Test
    void anUnknownNameIsRefused() {
        Outcome.run("tck", "--scheme", "gulie").assertRefused("unknown Scheme 'gulie'");
    }

    private Path spoilt(String library) throws IOException {
        return Files.writeString(folder.resolve("config.json"), """
                {"format": 1, "name": "spoilt", "interpret": true, "libraries": {"srfi-13": "%s"},
                 "command": ["{java}", "-cp", "{classpath}", "dev.srfistrings.cli.Main", "run", "{program}"]}
                """.formatted(library));
    }
}
