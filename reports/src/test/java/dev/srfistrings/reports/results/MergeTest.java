package dev.srfistrings.reports.results;

import static dev.srfistrings.reports.Samples.rule;
import static dev.srfistrings.reports.Samples.run;
import static dev.srfistrings.reports.Samples.time;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.reports.figures.Trial;
import java.util.List;
import org.junit.jupiter.api.Test;

class MergeTest {
    private final Results first = run(time("flat", "scan", 1))
            .withConformance(List.of(rule("flat", "a", Status.FAIL), rule("flat", "b", Status.PASS)));
    private final Results second =
            run(time("flat", "scan", 2)).withConformance(List.of(rule("flat", "a", Status.PASS)));

    @Test
    void keepsTheTimesOfEachRunApart() {
        List<Trial> trials = Trial.allOf(Merge.of(List.of(first, second)));
        assertEquals(List.of(1, 2), trials.stream().map(Trial::run).toList());
        assertEquals(
                List.of(1.0, 2.0),
                trials.stream().map(trial -> trial.figure("flat").value()).toList());
    }

    @Test
    void letsTheLaterVerdictStand() {
        assertEquals(
                List.of(
                        rule("flat", "a", Status.PASS).inRun(2),
                        rule("flat", "b", Status.PASS).inRun(1)),
                Merge.of(List.of(first, second)).conformance());
    }

    @Test
    void renumbersTheRunsOfAFileThatWasItselfMerged() {
        Results third = run(time("flat", "scan", 3));
        assertEquals(
                Merge.of(List.of(first, second, third)), Merge.of(List.of(first, Merge.of(List.of(second, third)))));
    }

    @Test
    void takesAFileThatIsGivenTwiceOnce() {
        assertEquals(first, Merge.of(List.of(first, first)));
    }
}
