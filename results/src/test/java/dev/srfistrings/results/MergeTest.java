package dev.srfistrings.results;

import static dev.srfistrings.results.Rows.rule;
import static dev.srfistrings.results.Rows.run;
import static dev.srfistrings.results.Rows.time;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class MergeTest {
    private final Results first = run(time("flat", "scan", 1))
            .withConformance(List.of(rule("flat", "a", Status.FAIL), rule("flat", "b", Status.PASS)));
    private final Results second =
            run(time("flat", "scan", 2)).withConformance(List.of(rule("flat", "a", Status.PASS)));

    @Test
    void keepsTheTimesOfEachRunApart() {
        assertEquals(
                List.of(
                        time("flat", "scan", 1).inRun(1),
                        time("flat", "scan", 2).inRun(2)),
                Merge.of(List.of(first, second)).benchmarks());
    }

    @Test
    void keepsASchemesTimesUntilItsVersionChanges() {
        Scheme timed = new Scheme("toy", "1.0", List.of(), List.of(), List.of(new Scheme.Time("srfi-13", "pad", 9)));
        Scheme newer = new Scheme("toy", "1.1", List.of(), List.of(), List.of());
        Results earlier = first.withSchemes(List.of(timed));

        assertEquals(
                List.of(timed),
                Merge.of(List.of(earlier, second.withSchemes(List.of(timed.withTimes(List.of())))))
                        .schemes());
        assertEquals(
                List.of(newer),
                Merge.of(List.of(earlier, second.withSchemes(List.of(newer)))).schemes());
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
