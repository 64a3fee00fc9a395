package dev.srfistrings.costs.summary;

import static dev.srfistrings.api.Growth.CONSTANT;
import static dev.srfistrings.api.Growth.LINEAR;
import static dev.srfistrings.api.Growth.LOG;
import static dev.srfistrings.api.Growth.SUPERLINEAR;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Growth;
import dev.srfistrings.api.Operation;
import dev.srfistrings.costs.CostRun;
import dev.srfistrings.costs.findings.Finding;
import dev.srfistrings.costs.findings.Finding.Bytes;
import dev.srfistrings.costs.findings.Finding.OperationCost;
import dev.srfistrings.costs.findings.Finding.ProcedureCost;
import dev.srfistrings.costs.findings.Finding.StorageUse;
import dev.srfistrings.results.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CostLinesTest {
    @Test
    void aDeclaredMissFailsOnlyWhenStrict() {
        CostRun run = run(read(LOG, Verdict.HOLDS));

        assertFalse(run.failed(false));
        assertTrue(run.failed(true));
        assertHasLine(run, false, "NOTE mine ref-random (worst): measured log, within its declaration, but SRFI 135");
        assertHasLine(run, true, "FAIL mine ref-random (worst): measured log, within its declaration, but SRFI 135");
    }

    @Test
    void whatExceedsItsBoundFails() {
        CostRun run = run(
                read(LINEAR, Verdict.EXCEEDS),
                new ProcedureCost("srfi-13", "string-join", SUPERLINEAR, Verdict.EXCEEDS, "counts", false),
                new StorageUse("srfi-135", "subtext", false, new Bytes(9, 1), Verdict.EXCEEDS, "keeps all"));

        assertTrue(run.failed(false));
        assertHasLine(run, false, "FAIL mine ref-random (worst): measured linear, but declared log");
        assertHasLine(run, false, "FAIL mine srfi-13 string-join: grows worse than linearly: counts");
        assertHasLine(run, false, "FAIL mine srfi-135 subtext (storage): keeps all");
        assertHasLine(run, false, "costs: 0 passed, 3 failed, 0 inconclusive");
    }

    @Test
    void aThrowFailsAndUncountableWorkDoesNot() {
        CostRun threw = run(read(LOG, Verdict.HOLDS).unmeasured(Verdict.FAILED, "it threw"));
        CostRun hidden = run(read(LOG, Verdict.HOLDS).unmeasured(Verdict.INCONCLUSIVE, "native"));

        assertEquals(List.of(true, false), List.of(threw.failed(false), hidden.failed(true)));
        assertHasLine(threw, false, "FAIL mine ref-random (worst): it threw");
        assertHasLine(hidden, true, "INCONCLUSIVE mine ref-random (worst): native");
    }

    @Test
    void proceduresThatOneSlowReadSpoilsAreOneComplaint() {
        List<Finding> findings = new ArrayList<>();
        findings.add(new OperationCost(
                Operation.REF_MUTABLE,
                true,
                null,
                LINEAR,
                LINEAR,
                Verdict.HOLDS,
                "counts",
                "live mutable string, mixed",
                List.of()));
        for (int number = 0; number < 168; number++) {
            findings.add(new ProcedureCost("srfi-13", "p" + number, SUPERLINEAR, Verdict.EXCEEDS, "counts", true));
        }

        List<String> lines = CostLines.reasons(run(findings.toArray(Finding[]::new)), false);

        assertEquals(4, lines.size(), lines::toString);
        assertTrue(
                lines.get(0).matches("FAIL mine 168 costs .* on a live mutable string; .*EditBuffer.at"),
                lines::toString);
    }

    private static OperationCost read(Growth measured, Verdict verdict) {
        return new OperationCost(
                Operation.REF_RANDOM, false, CONSTANT, LOG, measured, verdict, "counts", "fresh", List.of());
    }

    private static CostRun run(Finding... findings) {
        return new CostRun(Map.of("mine", List.of(findings)));
    }

    private static void assertHasLine(CostRun run, boolean strict, String start) {
        List<String> lines = CostLines.reasons(run, strict);
        assertTrue(lines.stream().anyMatch(line -> line.startsWith(start)), String.join("\n", lines));
    }
}
