package dev.srfistrings.reports.advice;

import static dev.srfistrings.reports.Samples.forked;
import static dev.srfistrings.reports.Samples.rule;
import static dev.srfistrings.reports.Samples.run;
import static dev.srfistrings.reports.Samples.time;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.reports.advice.Advice.Place;
import dev.srfistrings.results.Benchmark;
import dev.srfistrings.results.Footprint;
import dev.srfistrings.results.Merge;
import dev.srfistrings.results.NotTimed;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.Status;
import dev.srfistrings.results.Subject;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ProgramAdviceTest {
    private static Benchmark parse(String subject, double nanos) {
        return parse(subject, "mixed", nanos, 1);
    }

    private static Benchmark parse(String subject, String input, double nanos, double error) {
        return forked(subject, "program-parser", input, nanos, error);
    }

    private static Advice parser(Results results) {
        return new Advisor(results).advise(Workload.PARSER);
    }

    private static List<String> order(Advice advice) {
        return advice.ranking().stream().map(Place::subject).toList();
    }

    @Test
    void namesWhatANewRunMeasures() {
        assertEquals(List.of("program-editor"), Workload.EDITOR.measuredBy());
        assertEquals(List.of("footprint"), Workload.MEMORY.measuredBy());
        assertEquals("no advice", parser(run()).headline());
    }

    @Test
    void ranksByTheProgramAloneOverAllInputs() {
        // The geometric means are 200, 300 and 600.
        Advice advice = parser(run(
                parse("flat", "ascii", 100, 1), parse("flat", "mixed", 400, 1),
                parse("tree", "ascii", 300, 1), parse("tree", "mixed", 300, 1),
                parse("jdk", "ascii", 400, 1), parse("jdk", "mixed", 900, 1),
                time("flat", "scan", 9000), time("tree", "scan", 1)));
        assertEquals("take flat", advice.headline());
        assertEquals(
                "flat is 1.5× faster than tree, the next backend. flat is 3× faster than String.", advice.verdict());
        assertFalse(advice.restsOnSingleOperations());
    }

    @Test
    void prefersTheUsersFile() {
        Advice advice = parser(run(
                parse("flat", 10), parse("tree", 900),
                parse("flat", "book.txt", 200, 1), parse("tree", "book.txt", 100, 1)));
        assertEquals("take tree", advice.headline());
    }

    @Test
    void saysToKeepStringFirstButGivesTheBackendsMavenLines() {
        Advice advice = parser(run(parse("flat", 150), parse("tree", 300), parse("jdk", 100))
                .withSubjects(List.of(new Subject("flat", Subject.Kind.BACKEND, null, "org.example:flat:1.0"))));
        assertEquals(Optional.of("flat"), advice.pick());
        assertEquals(
                "String is 1.5× faster than flat, the leading backend. flat is 2× faster than tree, the next backend.",
                advice.verdict());
        List<String> lines = AdviceText.lines(advice);
        assertTrue(lines.get(0).endsWith(": keep String; of the backends, take flat"));
        assertTrue(lines.contains("  1. String (jdk)  1×"), lines::toString);
        assertTrue(lines.contains("    <artifactId>flat</artifactId>"));
    }

    @Test
    void ranksTheBestOtherPeerThatHasEveryFigureAndNeverTheFloor() {
        Advice advice = parser(run(
                parse("flat", 100),
                parse("flat", "ascii", 100, 1),
                parse("jdk", 200),
                parse("jdk", "ascii", 200, 1),
                parse("eclipse", 50),
                parse("eclipse", "ascii", 50, 1),
                parse("kawa", 80),
                parse("kawa", "ascii", 80, 1),
                parse("limit", 5),
                parse("limit", "ascii", 5, 1),
                parse("truffle", 10)));
        assertEquals(List.of("eclipse", "flat", "jdk"), order(advice));
        assertEquals("take flat", advice.headline());
        assertTrue(advice.verdict().endsWith("The peer eclipse is 2× faster than flat."));
    }

    @Test
    void namesAnotherPeerOnlyIfItBeatsString() {
        assertTrue(parser(run(parse("flat", 100), parse("eclipse", 120), parse("jdk", 900)))
                .verdict()
                .endsWith("flat is 9× faster than String. flat is 1.2× faster than eclipse, the leading peer."));
        assertFalse(parser(run(parse("flat", 300), parse("eclipse", 120), parse("jdk", 100)))
                .verdict()
                .contains("eclipse"));
    }

    @Test
    void callsNoLeadClearWhenIntervalsOverlap() {
        // 100 reaches up to 110, 122 down to 109, and 150 down to 90.
        Advice advice = parser(run(
                parse("jdk", "ascii", 100, 10), parse("jdk", "mixed", 100, 10),
                parse("flat", "ascii", 122, 13), parse("flat", "mixed", 122, 13)));
        assertEquals("keep String; of the backends, take flat", advice.headline());
        assertTrue(advice.verdict()
                .startsWith("String ties with flat, the leading backend: the lead of 1.22× is within the error."));

        assertEquals(
                "flat is 1.2× faster than tree, the next backend."
                        + " flat ties with bytes: the lead of 1.5× is within the error.",
                parser(run(parse("flat", 100), parse("tree", 120), parse("bytes", "mixed", 150, 60)))
                        .verdict());
    }

    @Test
    void prefersARunWithTheProgramToALaterAndWiderOneWithout() {
        Results singles = run(
                time("flat", "scan", 9), time("tree", "scan", 1), time("bytes", "scan", 5), time("jdk", "scan", 0.1));
        Advice advice = parser(Merge.of(List.of(run(parse("flat", 100)), singles)));
        assertEquals(List.of("flat"), order(advice));
        assertTrue(parser(singles).restsOnSingleOperations());
    }

    @Test
    void saysWhyABackendIsMissingFromTheRanking() {
        Advice advice = parser(run(parse("flat", 100), parse("wrong", 1), time("bytes", "scan", 1))
                .withConformance(List.of(rule("wrong", "pads", Status.FAIL)))
                .withNotTimed(List.of(new NotTimed("tree", "program-parser", "mixed", 1000, "too slow"))));
        assertEquals(List.of("flat"), order(advice));
        assertEquals(
                List.of(
                        "tree is not ranked: it was not timed at program-parser (too slow).",
                        "bytes is not ranked: it did not run the program."),
                advice.notes());
    }

    @Test
    void drawsTradeOffsOnlyFromRelatedWork() {
        Advice advice = parser(run(
                parse("flat", 100), parse("tree", 200),
                time("flat", "append", 5000), time("tree", "append", 1),
                time("flat", "slice", 5000), time("tree", "slice", 1),
                time("flat", "from-bytes", 300), time("tree", "from-bytes", 100)));
        assertEquals(List.of("tree is 3× faster at from-bytes (mixed, 1,048,576 characters)"), advice.tradeOffs());
    }

    @Test
    void weighsTheWholeTextAndItsWordsEqually() {
        // The geometric means of 2 and 8, and of 1 and 64, are 4 and 8.
        Advice advice = new Advisor(run(time("flat", "append", 5000), time("tree", "append", 1))
                        .withFootprints(List.of(
                                new Footprint("flat", "mixed", 1000, 2, 8.0, null),
                                new Footprint("tree", "mixed", 1000, 1, 64.0, null))))
                .advise(Workload.MEMORY);
        assertEquals("flat is 2× smaller than tree, the next backend.", advice.verdict());
        assertEquals(List.of("tree is 2× smaller for a whole text (mixed, 1,000 characters)"), advice.tradeOffs());
        assertEquals(List.of(), advice.notes());
    }

    @Test
    void saysWhenOnlyTheWholeTextWasWeighed() {
        Advice advice = new Advisor(run().withFootprints(List.of(
                        new Footprint("flat", "mixed", 1000, 2), new Footprint("tree", "mixed", 1000, 2.001))))
                .advise(Workload.MEMORY);
        assertTrue(advice.notes().get(0).startsWith("Only the whole text counts"));
        assertTrue(advice.verdict().startsWith("flat ties with tree"));
        assertFalse(advice.restsOnSingleOperations());
    }
}
