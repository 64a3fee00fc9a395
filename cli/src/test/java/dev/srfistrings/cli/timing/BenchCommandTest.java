package dev.srfistrings.cli.timing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.cli.Outcome;
import dev.srfistrings.results.Benchmark;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.ResultsFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --subject gap                                   | unknown subject
                    --operation shuffle                             | unknown operation
                    --prof nonesuch --size 1                        | unknown profiler
                    --input greek                                   | unknown input
                    --size 0                                        | --size is 0
                    --size 600000000                                | --size is 600000000
                    --size many                                     | many
                    --profile slow                                  | slow
                    --operation edit-trace --input ascii            | nothing to measure
                    --operation set --subject truffle --size 1      | nothing to measure
                    """)
    void refusesBeforeMeasuring(String arguments, String part) {
        Outcome.run((Object[]) ("bench " + arguments).split(" ", -1)).assertRefused(part);
    }

    @Test
    void refusesAFileThatResultsCouldNotTellFromAnotherInput() throws IOException {
        Outcome.run("bench", "--text", Files.writeString(folder.resolve("ascii"), "words"))
                .assertRefused("two inputs are named 'ascii'");
    }

    @Test
    void measuresAUsersTextAndWritesEachKindOfRow() throws IOException {
        Path text = Files.writeString(folder.resolve("book.txt"), "a😀 b");
        Path json = folder.resolve("results.json");
        Path jmh = folder.resolve("jmh.json");

        Outcome outcome = Outcome.run(
                "bench",
                "--subject=jdk",
                "--subject=limit",
                "--operation=slice",
                "--operation=footprint",
                "--text=" + text,
                "--size=16",
                "--json=" + json,
                "--jmh-json=" + jmh);

        assertEquals(0, outcome.exitCode(), outcome.err());
        assertTrue(outcome.out().startsWith("slice on book.txt, 16 characters"), outcome.out());
        assertTrue(outcome.out().contains("1.00 x jdk"), outcome.out());
        Results results = ResultsFile.read(json);
        assertEquals(
                List.of(List.of("jdk", "slice", "book.txt", 16L)),
                results.benchmarks().stream().map(Benchmark::key).toList());
        assertEquals(2, results.footprints().size());
        assertEquals("limit", results.notTimed().get(0).subject());
        assertTrue(Files.readString(jmh).contains("primaryMetric"));
        assertFalse(Files.exists(folder.resolve("results.json.partial")));
    }
}
