package dev.srfistrings.cli.reporting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.cli.Outcome;
import dev.srfistrings.cli.console.Console;
import dev.srfistrings.cli.options.Environments;
import dev.srfistrings.files.JsonFile;
import dev.srfistrings.reports.folder.ReportFolder;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.ResultsFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code report}, {@code choose} and {@code compare}, on files that have only the contract's fields. */
class ResultsCommandsTest {
    @TempDir
    Path folder;

    private Path old;
    private Path out;

    @BeforeEach
    void writeOldResults() throws IOException {
        old = results("old.json", "pass", 100, 200, 400);
        out = folder.resolve("report");
    }

    @Test
    void compareFailsOnlyOnWhatGotWorse() throws IOException {
        assertEquals(0, Outcome.run("compare", old, old).exitCode());
        assertEquals(
                0,
                Outcome.run("compare", old, results("machine.json", "pass", 300, 600, 1200))
                        .exitCode());

        Path slower = results("slower.json", "pass", 300, 200, 400);
        Outcome slowdown = Outcome.run("compare", old, slower);
        assertEquals(1, slowdown.exitCode());
        assertTrue(slowdown.out().contains("flat: contains (ascii, 1,000 characters) is 3× slower"), slowdown.out());
        assertEquals(0, Outcome.run("compare", "--threshold", 250, old, slower).exitCode());

        Outcome failure = Outcome.run("compare", old, results("failing.json", "fail", 100, 200, 400));
        assertEquals(1, failure.exitCode());
        assertTrue(failure.out().contains("  flat: finds: wrong\\x1b;[2J answer"), failure.out());
    }

    @Test
    void chooseFollowsTheFiguresAndTheRules() throws IOException {
        assertPicks("flat", old);
        assertPicks("tree", results("slower.json", "pass", 300, 200, 400));
        assertPicks("tree", results("failing.json", "fail", 100, 200, 400));
    }

    @Test
    void chooseRefusesAWorkloadThatItCannotAnswer() {
        Outcome.run("choose", "--from", old, "--workload", "games").assertRefused("'games'", "interpreter, parser");
        Outcome.run("choose", "--from", old, "--workload", "editor").assertRefused("edit-trace");
        assertEquals(0, Outcome.run("choose", "--from", old).exitCode());
    }

    @Test
    void reportMergesRunsAndKeepsJmhsJson() throws IOException {
        Path earlier = Files.createDirectory(folder.resolve("earlier"));
        Files.writeString(earlier.resolve("jmh.json"), "[{\"benchmark\": \"kept\"}]");
        Path other = results("earlier/results.json", "pass", 1, 2, 4);

        Outcome outcome = Outcome.run("report", "--from", old, "--from", other, "--out", out);

        assertEquals(0, outcome.exitCode(), outcome::toString);
        assertTrue(outcome.out().contains(out.resolve("index.html").toString()));
        assertEquals(List.of("index.html", "jmh.json", "results.json"), namesIn(out));
        assertEquals(
                6, ResultsFile.read(out.resolve("results.json")).benchmarks().size());
        assertEquals(
                "kept",
                JsonFile.read(out.resolve("jmh.json")).at("/0/benchmark").asText());
    }

    @Test
    void everyCommandRefusesANewerFormatAndTheLastReportStays() throws IOException {
        Outcome.run("report", "--from", old, "--out", out);
        String page = Files.readString(out.resolve("index.html"));
        Path newer = Files.writeString(folder.resolve("newer.json"), "{\"format\": 2}");

        Outcome.run("report", "--from", old, "--from", newer, "--out", out).assertRefused("newer.json", "format 2");
        Outcome.run("choose", "--from", newer).assertRefused("newer.json", "format 2");
        Outcome.run("compare", old, newer).assertRefused("newer.json", "format 2");
        assertEquals(page, Files.readString(out.resolve("index.html")));
    }

    @Test
    void aBadCallIsRefusedBeforeAnythingIsMeasured() {
        Path missing = folder.resolve("missing.txt");
        Outcome.run("report", "--out", old.resolve("below-a-file")).assertRefused("cannot be written");
        Outcome.run("report", "--text", missing, "--out", out).assertRefused("missing.txt");
        Outcome.run("report", "--trace", old, "--out", out).assertRefused("old.json");
        Outcome.run("report", "--profile", "slow", "--out", out).assertRefused("slow");
        Outcome.run("report", "--from", old, "--text", old, "--out", out).assertRefused("--from", "--text");
        Outcome.run("choose", "--text", missing).assertRefused("missing.txt");
        Outcome.run("choose", "--from", old, "--trace", old).assertRefused("--from", "--trace");
        Outcome.run("compare", "--threshold", -1, old, old).assertRefused("--threshold");
        assertFalse(Files.exists(out));
    }

    @Test
    void anUnfinishedReportKeepsItsMeasurementsBesideTheLastOne() throws IOException {
        Outcome.run("report", "--from", old, "--out", out);
        String last = Files.readString(out.resolve("results.json"));
        Results finished = ResultsFile.read(results("new.json", "pass", 7, 8, 9));

        Outcome outcome = Outcome.runCommand(new StoppedReport(out, finished));

        assertEquals(last, Files.readString(out.resolve("results.json")));
        String partial = namesIn(out).stream()
                .filter(name -> name.startsWith("partial-"))
                .findFirst()
                .orElseThrow();
        assertEquals(finished, ResultsFile.read(out.resolve(partial)));
        assertTrue(outcome.err().contains(partial), outcome.err());
    }

    @Test
    void theCommandThatRepeatsARunQuotesItsArguments() {
        assertEquals("--text=a/b.txt", Environments.shellWord("--text=a/b.txt"));
        assertEquals("'it'\\''s $(here)'", Environments.shellWord("it's $(here)"));
        assertEquals("''", Environments.shellWord(""));
    }

    @Command
    static final class StoppedReport implements Runnable {
        private final Path out;
        private final Results finished;

        @Mixin
        private Console console = new Console();

        StoppedReport(Path out, Results finished) {
            this.out = out;
            this.finished = finished;
        }

        @Override
        public void run() {
            try (ReportFolder report = new ReportFolder(out, console::warn)) {
                report.keep(finished.withBenchmarks(List.of()));
                report.keep(finished);
                throw new IllegalStateException("stopped");
            }
        }
    }

    private static void assertPicks(String backend, Path results) {
        Outcome outcome = Outcome.run("choose", "--from", results, "--workload", "search");
        assertEquals(0, outcome.exitCode(), outcome::toString);
        assertTrue(outcome.out().lines().findFirst().orElseThrow().endsWith("take " + backend), outcome.out());
    }

    private static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    private Path results(String name, String status, int flatNanos, int treeNanos, int jdkNanos) throws IOException {
        String time = """
                {"subject": "%s", "operation": "contains", "input": "ascii", "size": 1000,
                 "nanos": %s, "error": 0.1, "bytesAllocated": 0}""";
        return Files.writeString(folder.resolve(name), """
                {"format": 1, "environment": {}, "costs": [], "footprints": [], "benchmarks": [%s, %s, %s],
                 "conformance": [{"backend": "flat", "library": "srfi-13", "procedure": "string-contains",
                   "rule": "finds", "strength": "must", "status": "%s", "message": "wrong\\u001b[2J\\nanswer"}]}
                """.formatted(
                        time.formatted("flat", flatNanos),
                        time.formatted("tree", treeNanos),
                        time.formatted("jdk", jdkNanos),
                        status));
    }
}
