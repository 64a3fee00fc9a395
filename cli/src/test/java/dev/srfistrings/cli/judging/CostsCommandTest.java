package dev.srfistrings.cli.judging;

import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Growth;
import dev.srfistrings.api.Operation;
import dev.srfistrings.cli.Outcome;
import dev.srfistrings.results.Calls;
import dev.srfistrings.results.CostResult;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.ResultsFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CostsCommandTest {
    @Test
    @Tag("slow")
    void theBackendsKeepTheirBoundsAndOnlyTheRopeMissesTheSrfi(@TempDir Path folder) {
        Path json = folder.resolve("costs.json");

        Outcome outcome = Outcome.run(
                "costs", "--backend", "array", "--backend", "rope", "--backend", "utf8", "--strict", "--json", json);

        List<String> complaints =
                outcome.out().lines().filter(line -> line.matches("[A-Z]+ .*")).toList();
        assertEquals(1, outcome.exitCode(), outcome::toString);
        assertEquals(1, complaints.size(), complaints::toString);
        assertTrue(complaints.get(0).startsWith("FAIL rope ref-random (worst): measured log"), complaints::toString);

        Results results = ResultsFile.read(json);
        assertEquals(3 * 2 * Operation.values().length, results.costs().size());
        assertEquals(
                Map.of("array", Growth.CONSTANT, "rope", Growth.LOG, "utf8", Growth.CONSTANT),
                results.costs().stream()
                        .filter(row -> row.operation().equals("ref-random") && row.pattern() == Calls.WORST)
                        .collect(toMap(CostResult::backend, CostResult::measured)));
        assertFalse(results.sweep().isEmpty());
        assertFalse(results.storage().isEmpty());
    }

    @Test
    void measuresOnlyWhatIsNamedAndSaysWhoseCodeItIs(@TempDir Path folder) {
        Path json = folder.resolve("costs.json");
        Outcome outcome = Outcome.run(
                "costs", "--backend", "array", "--operation", "length", "--operation", "textual-copy", "--json", json);

        Results results = ResultsFile.read(json);
        assertEquals(0, outcome.exitCode(), outcome::toString);
        assertEquals(
                List.of(2, 1, 1),
                List.of(
                        results.costs().size(),
                        results.sweep().size(),
                        results.storage().size()));
        assertTrue(results.origins().get(0).inherited().contains("string<"), results.origins()::toString);
        assertTrue(outcome.out().contains("array srfi-130: 59 inherited"), outcome::toString);
    }

    @Test
    void refusesAnUnknownOperation() {
        Outcome.run("costs", "--operation", "sort").assertRefused("sort");
    }

    @Test
    void refusesAnUnknownBackend() {
        Outcome.run("costs", "--backend", "gap").assertRefused("gap");
    }
}
