package dev.srfistrings.costs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.api.Growth;
import dev.srfistrings.costs.findings.Finding;
import dev.srfistrings.costs.findings.Finding.OperationCost;
import dev.srfistrings.results.Verdict;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** The findings on one of the known backends. */
record Judged(List<Finding> findings) {
    /** Measures what has a title that starts with one of the prefixes. */
    static Judged of(String backend, String... prefixes) {
        return by(judge(Duration.ofMinutes(2)), backend, prefixes);
    }

    static Judged by(CostJudge judge, String backend, String... prefixes) {
        return new Judged(judge.judge(
                backend,
                finding -> Arrays.stream(prefixes).anyMatch(finding.title()::startsWith),
                (title, percentDone) -> {}));
    }

    static CostJudge judge(Duration patience, String... jvmOptions) {
        List<Path> classPath = Arrays.stream(
                        System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .toList();
        return new CostJudge(classPath, List.of(jvmOptions), patience);
    }

    Finding get(String title) {
        return findings.stream()
                .filter(finding -> finding.title().equals(title))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + title + " in " + findings));
    }

    OperationCost worst(String operation) {
        return (OperationCost) get(operation + " (worst)");
    }

    void assertGrowth(String operation, Growth worst, Growth amortised) {
        OperationCost average = (OperationCost) get(operation + " (amortised)");
        assertEquals(worst, worst(operation).measured(), worst(operation).toString());
        assertEquals(amortised, average.measured(), average.toString());
    }

    void assertVerdict(String title, Verdict verdict) {
        assertEquals(verdict, get(title).verdict(), get(title).toString());
    }
}
