package dev.srfistrings.bench.summary;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.bench.plan.Outcome.Timed;
import dev.srfistrings.results.Benchmark;
import dev.srfistrings.results.Environment;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.ResultsFile;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchNoteTest {
    @ParameterizedTest
    @CsvSource({
        "1,     true,  3,",
        "0.125, true,  3, 12.5% of the edits",
        "1,     false, 3, JIT still busy",
        "1,     true,  1, 'one fork, so the error is assumed'",
        "0.125, false, 3, 12.5% of the edits; JIT still busy",
    })
    void aCaveatIsKeptInTheFile(double share, boolean isSettled, int forks, String expected, @TempDir Path folder) {
        String note = BenchTable.note(new Timed(5, 1, 0, share, isSettled, true, forks, List.of(), "{}"))
                .orElse(null);
        Benchmark row = new Benchmark("jdk", "edit-trace", "typing", 8, 5, 1.0, 0.0, note, forks, null);
        Path file = folder.resolve("results.json");

        ResultsFile.write(Results.of(Environment.UNKNOWN).withBenchmarks(List.of(row)), file);

        assertEquals(
                expected, ResultsFile.read(file).benchmarks().get(0).inRun(2).note());
    }
}
