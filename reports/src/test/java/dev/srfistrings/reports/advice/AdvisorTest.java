package dev.srfistrings.reports.advice;

import static dev.srfistrings.reports.Samples.cost;
import static dev.srfistrings.reports.Samples.rule;
import static dev.srfistrings.reports.Samples.run;
import static dev.srfistrings.reports.Samples.sample;
import static dev.srfistrings.reports.Samples.scaled;
import static dev.srfistrings.reports.Samples.time;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Growth;
import dev.srfistrings.reports.advice.Advice.Place;
import dev.srfistrings.results.Benchmark;
import dev.srfistrings.results.Merge;
import dev.srfistrings.results.NotTimed;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.ResultsFile;
import dev.srfistrings.results.Status;
import dev.srfistrings.results.Subject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AdvisorTest {
    private static final Results SEARCHES = run(
            time("flat", "contains", 100), time("tree", "contains", 400),
            time("flat", "index", 200), time("tree", "index", 100));

    private static Advice search(Results results) {
        return new Advisor(results).advise(Workload.SEARCH);
    }

    private static void assertSays(List<String> sentences, String part) {
        assertTrue(
                sentences.stream().anyMatch(sentence -> sentence.contains(part)),
                () -> part + " is not in " + sentences);
    }

    private static Results plus(Results results, Benchmark... times) {
        return results.withBenchmarks(
                Stream.concat(results.benchmarks().stream(), Stream.of(times)).toList());
    }

    @ParameterizedTest
    @EnumSource
    void weightsAddUpTo100(Workload workload) {
        assertEquals(
                100, workload.criteria().stream().mapToInt(Criterion::weight).sum());
    }

    @Test
    void ranksByTheWeightedGeometricMean() {
        Advice advice = search(SEARCHES);
        // The weights are 60 and 30, so the margin is 4^(2/3) * (1/2)^(1/3) = 2.
        assertEquals(
                List.of("flat", "tree"),
                advice.ranking().stream().map(Place::subject).toList());
        assertEquals(
                "flat is 2× faster than tree, the next backend. This rests on single operations, not on a program.",
                advice.verdict());
        assertEquals(List.of("tree is 2× faster at index (mixed, 1,048,576 characters)"), advice.tradeOffs());
        assertSays(advice.notes(), "contains-adversarial");
    }

    @Test
    void changesWhenTheFiguresDo() {
        assertEquals(
                Optional.of("tree"), search(scaled(SEARCHES, "flat"::equals, 3)).pick());
    }

    @Test
    void callsOverlappingIntervalsATie() {
        Advice advice = search(run(time("flat", "contains", 100), time("tree", "contains", 101)));
        assertTrue(advice.ranking().get(1).tied());
        assertTrue(advice.verdict().startsWith("flat ties with tree"));
        assertEquals(List.of(), advice.tradeOffs());
    }

    @ParameterizedTest
    @EnumSource(names = {"FAIL", "KNOWN_FAILURE"})
    void neverPicksABackendThatFailsARule(Status status) {
        Advice advice = search(SEARCHES.withConformance(List.of(rule("flat", "pads", status))));
        assertEquals(Optional.of("tree"), advice.pick());
        assertSays(advice.warnings(), "flat is ruled out: it fails 1 rule, pads");

        Advice none = search(SEARCHES.withConformance(List.of(rule("flat", "a", status), rule("tree", "a", status))));
        assertEquals(Optional.empty(), none.pick());
    }

    @Test
    void warnsOfAMissedCostButStillPicks() {
        Results checked = SEARCHES.withConformance(List.of(rule("flat", "pads", Status.PASS)));
        Advice advice = search(checked.withCosts(List.of(cost("flat", Growth.LOG, Growth.LOG))));
        assertEquals(Optional.of("flat"), advice.pick());
        assertEquals(
                List.of("flat misses a cost that the SRFI requires: ref-random is O(log n), not O(1)."),
                advice.warnings());
        assertEquals(
                List.of(),
                search(checked.withCosts(List.of(
                                cost("flat", Growth.CONSTANT, Growth.CONSTANT), cost("tree", Growth.LOG, Growth.LOG))))
                        .warnings());
    }

    @Test
    void saysWhenBehaviourWasNotChecked() {
        assertSays(search(SEARCHES).warnings(), "no rules for flat");
    }

    @Test
    void saysWhenStringWouldServeBetterAndNeverPicksAPeer() {
        Results withJdk = plus(SEARCHES, time("jdk", "contains", 50), time("jdk", "index", 100));
        assertEquals(Optional.of("flat"), search(withJdk).pick());
        assertEquals("keep String; of the backends, take flat", search(withJdk).headline());
        assertTrue(search(withJdk).verdict().startsWith("String is 2× faster than flat"));
        assertTrue(search(scaled(withJdk, "jdk"::equals, 1.98)).verdict().startsWith("String ties with flat"));

        for (Results noBetter :
                List.of(scaled(withJdk, "jdk"::equals, 5), plus(SEARCHES, time("jdk", "contains", 1)))) {
            assertEquals("take flat", search(noBetter).headline());
        }
    }

    @Test
    void judgesByTheUsersOwnDataWhereThereIsSome() {
        Results own = plus(
                SEARCHES,
                new Benchmark("flat", "contains", "book.txt", 99, 30, 0.0, 0.0),
                new Benchmark("tree", "contains", "book.txt", 99, 20, 0.0, 0.0));
        assertEquals(Optional.of("tree"), search(own).pick());
    }

    @Test
    void judgesAnInterpreterAndAParserByShortSlices() {
        Advisor advisor = new Advisor(run(
                time("flat", "slice", 900),
                time("tree", "slice", 90),
                new Benchmark("flat", "slice", "ascii", 16, 1, 0.0, 0.0),
                new Benchmark("tree", "slice", "ascii", 16, 500, 0.0, 0.0)));
        assertEquals(Optional.of("flat"), advisor.advise(Workload.INTERPRETER).pick());
        assertEquals(Optional.of("flat"), advisor.advise(Workload.PARSER).pick());
        assertEquals(Optional.empty(), advisor.advise(Workload.EDITOR).pick());

        Advisor longOnly = new Advisor(run(time("flat", "hash", 1), time("tree", "hash", 2)));
        assertEquals(Optional.empty(), longOnly.advise(Workload.INTERPRETER).pick());
    }

    @Test
    void doesNotRewardABackendForWhatItCouldNotFinish() {
        Advice advice = search(plus(SEARCHES, time("tree", "contains-adversarial", 5))
                .withNotTimed(List.of(new NotTimed("flat", "contains-adversarial", "mixed", 1 << 20, "too slow"))));
        assertEquals(Optional.of("tree"), advice.pick());
        assertSays(advice.notes(), "flat is not ranked: it was not timed at contains-adversarial (too slow)");
    }

    @Test
    void warnsOfAWrongAnswerInAnotherWorkload() {
        Advice advice =
                search(SEARCHES.withNotTimed(List.of(new NotTimed("flat", "set", "mixed", 16, "wrong answer: x"))));
        assertSays(advice.warnings(), "flat failed the benchmark set: wrong answer: x");
    }

    @Test
    void neverRanksAcrossRuns() {
        Results fasterMachine = run(time("other", "contains", 1), time("other", "index", 1));
        Advice advice = search(Merge.of(List.of(SEARCHES, fasterMachine)));
        assertEquals(search(SEARCHES).ranking(), advice.ranking());
        assertSays(advice.notes(), "Measured only in another run, so not ranked: other");
    }

    @Test
    void printsTheRankingTheWeightsAndTheMavenLines() {
        Subject flat = new Subject("flat", Subject.Kind.BACKEND, null, "org.example:flat:1.0");
        List<String> lines = AdviceText.lines(search(SEARCHES.withSubjects(List.of(flat))));
        assertSays(lines, "take flat");
        assertSays(lines, "rests on single operations");
        assertSays(lines, "2. tree  2×");
        assertSays(lines, "67%     contains   mixed  1048576  100 ns ±1%  400 ns ±1%");
        assertSays(lines, "<artifactId>flat</artifactId>");

        Subject ours = new Subject("flat", Subject.Kind.BACKEND, null, "dev.srfistrings:flat:1.0");
        assertSays(AdviceText.lines(search(SEARCHES.withSubjects(List.of(ours)))), "First run mvn install");

        Subject markup = new Subject("flat", Subject.Kind.BACKEND, null, "a:b</artifactId>:1");
        assertEquals(
                Optional.empty(), search(SEARCHES.withSubjects(List.of(markup))).maven());
    }

    @Test
    void advisesFromAFileWithOnlyTheContractsFields() throws Exception {
        Advisor advisor = new Advisor(ResultsFile.read(sample("format-1-contract.json")));
        assertEquals(Optional.of("flat"), advisor.advise(Workload.INTERPRETER).pick());
        assertEquals(Optional.of("flat"), advisor.advise(Workload.MEMORY).pick());
    }
}
