package dev.srfistrings.reports.comparison;

import static dev.srfistrings.reports.Samples.cost;
import static dev.srfistrings.reports.Samples.forked;
import static dev.srfistrings.reports.Samples.rule;
import static dev.srfistrings.reports.Samples.run;
import static dev.srfistrings.reports.Samples.scaled;
import static dev.srfistrings.reports.Samples.time;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Growth;
import dev.srfistrings.results.Benchmark;
import dev.srfistrings.results.Merge;
import dev.srfistrings.results.NotTimed;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.Status;
import dev.srfistrings.results.StorageResult;
import dev.srfistrings.results.SweepResult;
import dev.srfistrings.results.Verdict;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    private static final Results OLD = run(
                    time("flat", "scan", 100),
                    time("tree", "scan", 300),
                    time("jdk", "scan", 200),
                    time("kawa", "scan", 400))
            .withConformance(List.of(rule("flat", "pads", Status.PASS)))
            .withCosts(List.of(cost("flat", Growth.LOG, Growth.CONSTANT)));

    private static Comparison against(Results now) {
        return Comparison.of(OLD, now, 0.25);
    }

    @Test
    void findsNothingBetweenAFileAndItself() {
        assertEquals(
                List.of("Compared 1 rule, 1 cost and 2 times: nothing got worse."),
                against(OLD).lines());
    }

    @Test
    void findsOneBackendThatGotSlower() {
        assertEquals(
                List.of("flat: scan (mixed, 1,048,576 characters) is 3× slower: from 0.5 to 1.5 of the time of jdk"),
                against(scaled(OLD, "flat"::equals, 3)).slowdowns());
    }

    @Test
    void findsEveryBackendGettingSlowerEvenOnAFasterMachine() {
        assertEquals(
                2, against(scaled(OLD, Set.of("jdk", "kawa")::contains, 0.3)).regressionCount());
    }

    @Test
    void ignoresASlowerMachineAFasterBackendAndOneFasterPeer() {
        assertEquals(0, against(scaled(OLD, subject -> true, 3)).regressionCount());
        assertEquals(0, against(scaled(OLD, "flat"::equals, 0.3)).regressionCount());
        assertEquals(0, against(scaled(OLD, "kawa"::equals, 0.3)).regressionCount());
    }

    @Test
    void needsASlowdownToExceedBothTheThresholdAndTheError() {
        Results slightly = scaled(OLD, "flat"::equals, 1.2);
        assertEquals(0, against(slightly).regressionCount());
        assertEquals(1, Comparison.of(OLD, slightly, 0.1).regressionCount());

        Benchmark noisy = new Benchmark("flat", "scan", "mixed", 1 << 20, 150, 80.0, 0.0);
        assertEquals(
                0,
                against(OLD.withBenchmarks(List.of(noisy, time("jdk", "scan", 200))))
                        .regressionCount());
    }

    @ParameterizedTest
    @CsvSource({"3, 3, 500, 1", "1, 3, 500, 0", "3, 1, 500, 0", "1, 1, 1100, 1"})
    void takesOneForkAsProofOfATenfoldSlowdownOnly(int oldForks, int newForks, double newNanos, int regressions) {
        Benchmark peer = forked("jdk", "hash", "mixed", 100, 1);
        Comparison comparison = Comparison.of(
                run(new Benchmark("flat", "hash", "mixed", 1000, 100, 1.0, 0.0, null, oldForks, null), peer),
                run(new Benchmark("flat", "hash", "mixed", 1000, newNanos, 1.0, 0.0, null, newForks, null), peer),
                0.25);

        assertEquals(regressions, comparison.regressionCount());
        assertEquals(regressions == 0, comparison.notes().toString().contains("flat: hash"));
    }

    @ParameterizedTest
    @CsvSource({"contains,0", "index,0", "scan,0", "slice,0", "append,0", "hash,1"})
    void skipsAnOperationWhoseWorkChangedBetweenTheRuns(String operation, int regressions) {
        Results former = run(
                new Benchmark("flat", operation, "mixed", 1000, 100, 1.0, 0.0),
                new Benchmark("jdk", operation, "mixed", 1000, 100, 1.0, 0.0));
        Results slower = run(forked("flat", operation, "mixed", 300, 1), forked("jdk", operation, "mixed", 100, 1));
        Results faster = run(forked("flat", operation, "mixed", 30, 1), forked("jdk", operation, "mixed", 100, 1));
        for (Comparison comparison :
                List.of(Comparison.of(former, slower, 0.25), Comparison.of(faster, former, 0.25))) {
            assertEquals(regressions, comparison.regressionCount());
            assertEquals(regressions == 0, comparison.notes().toString().contains("1 time not compared: contains,"));
        }
        assertEquals(1, Comparison.of(faster, slower, 0.25).regressionCount());
    }

    @Test
    void takesNoPeerFromAnotherRun() {
        Comparison comparison = against(Merge.of(List.of(OLD, run(time("flat", "scan", 900)))));
        assertEquals(0, comparison.regressionCount());
        assertTrue(comparison.notes().get(0).startsWith("1 time not compared: no peer"));
    }

    @Test
    void findsABackendThatCanNoLongerBeTimed() {
        Results now = OLD.withBenchmarks(OLD.benchmarks().subList(1, 4))
                .withNotTimed(List.of(new NotTimed("flat", "scan", "mixed", 1 << 20, "wrong answer")));
        assertEquals(
                List.of("flat: scan (mixed, 1,048,576 characters) is no longer timed: wrong answer"),
                against(now).slowdowns());
    }

    @ParameterizedTest
    @CsvSource({
        "PASS,FAIL,1,0",
        "PASS,KNOWN_FAILURE,1,0",
        "UNSUPPORTED,FAIL,1,0",
        "FAIL,FAIL,0,0",
        "KNOWN_FAILURE,FAIL,0,0",
        "FAIL,PASS,0,0",
        "PASS,UNSUPPORTED,0,1",
        "UNSUPPORTED,UNSUPPORTED,0,0"
    })
    void judgesAChangeOfStatus(Status before, Status after, int newFailures, int vanished) {
        Comparison comparison = Comparison.of(
                OLD.withConformance(List.of(rule("flat", "pads", before))),
                OLD.withConformance(List.of(rule("flat", "pads", after))),
                0.25);
        assertEquals(newFailures, comparison.newFailures().size());
        assertEquals(vanished, comparison.vanishedRules().size());
    }

    @Test
    void findsARuleThatVanishedAndANewOneThatFails() {
        Comparison comparison = against(OLD.withConformance(List.of(rule("flat", "trims", Status.FAIL))));
        assertEquals(List.of("flat: pads"), comparison.vanishedRules());
        assertEquals(List.of("flat: trims"), comparison.newFailures());
    }

    @Test
    void findsAWorseClassEvenWithinTheDeclaredOne() {
        Results worse = OLD.withCosts(List.of(cost("flat", Growth.LOG, Growth.LOG)));
        assertEquals(
                List.of("flat: ref-random (worst) went from constant to log"),
                against(worse).worseCosts());
        assertEquals(0, Comparison.of(worse, OLD, 0.25).regressionCount());
    }

    @Test
    void findsAProcedureThatNewlyExceedsItsBound() {
        Results now = OLD.withSweep(List.of(
                        new SweepResult("flat", "srfi-13", "string-join", Growth.SUPERLINEAR, Verdict.EXCEEDS, null)))
                .withStorage(List.of(
                        new StorageResult("flat", "srfi-135", "subtext", "slice", 9L, 1L, Verdict.EXCEEDS, null)));
        assertEquals(2, against(now).worseCosts().size());
        assertEquals(0, Comparison.of(now, now, 0.25).regressionCount());
    }

    @Test
    void saysHowManySlowdownsTheErrorHides() {
        Results before = run(time("flat", "hash", 100), time("jdk", "hash", 100));
        Results after = run(new Benchmark("flat", "hash", "mixed", 1 << 20, 150, 90.0, 0.0), time("jdk", "hash", 100));

        List<String> lines = Comparison.of(before, after, 0.25).lines();

        assertEquals(
                1,
                lines.stream()
                        .filter(line -> line.contains("1 time slower by more than the threshold, but within the error"))
                        .count());
    }
}
