package dev.srfistrings.reports.page;

import static dev.srfistrings.reports.Samples.forked;
import static dev.srfistrings.reports.Samples.run;
import static dev.srfistrings.reports.Samples.sample;
import static dev.srfistrings.reports.Samples.time;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.reports.figures.Figure;
import dev.srfistrings.reports.figures.Roles;
import dev.srfistrings.reports.figures.Trial;
import dev.srfistrings.reports.page.EverydayTable.Cell;
import dev.srfistrings.reports.page.SizeSeries.Stretch;
import dev.srfistrings.results.Benchmark;
import dev.srfistrings.results.Environment;
import dev.srfistrings.results.Merge;
import dev.srfistrings.results.NotTimed;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.ResultsFile;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PageTest {
    @Test
    void showsEverySampleOfFormat1AndAnEmptyFile() throws Exception {
        assertTrue(
                Page.render(ResultsFile.read(sample("format-1-contract.json"))).contains("tree is ruled out"));
        assertTrue(Page.render(ResultsFile.read(sample("format-1-full.json"))).contains("was not timed: wrong answer"));
        assertTrue(Page.render(run()).contains("These results have no rules"));
    }

    @Test
    void saysThatOnlyTheQuickProfileIsRough() {
        for (String profile : List.of("quick", "full")) {
            Environment environment =
                    new Environment(null, null, null, null, null, null, profile, null, null, null, null, null);
            String html = Page.render(Results.of(environment).withBenchmarks(List.of(time("flat", "scan", 1))));
            assertEquals(profile.equals("quick"), html.contains("rough."));
        }
    }

    @Test
    void showsWhatMakesATimeLessSureAsText() {
        Benchmark noted = new Benchmark("flat", "scan", "ascii", 8, 1, null, null, "<half> of the edits", null, null);
        assertTrue(Page.render(run(noted)).contains("is less sure: &lt;half&gt; of the edits"));
    }

    @Test
    void survivesFiguresOfZero() {
        String html =
                Page.render(run(time("flat", "contains", 0), time("tree", "contains", 0), time("jdk", "contains", 1)));
        assertFalse(html.contains("NaN") || html.contains("Infinity"));
    }

    @Test
    void ranksATrialWithTiesAndAFloor() {
        DotPlot plot = new DotPlot(Trial.allOf(run(
                        time("jdk", "scan", 250),
                        time("tree", "scan", 101),
                        time("flat", "scan", 100),
                        time("limit", "scan", 10)))
                .get(0));
        assertEquals(
                List.of("floor", "tie", "tie", "2.5×"),
                plot.figures.stream().map(plot::standing).toList());
    }

    @Test
    void callsAClearLeaderTheBestAndNamesIt() {
        DotPlot plot = new DotPlot(Trial.allOf(run(time("kawa", "scan", 100), time("flat", "scan", 150)))
                .get(0));
        assertEquals(
                List.of("best", "1.5×"),
                plot.figures.stream().map(plot::standing).toList());
        assertEquals("To kawa", plot.standingHeading());
    }

    @Test
    void drawsBarsOnALinearScaleThatEndsAtTheLongestWhisker() {
        Trial trial = Trial.allOf(run(
                        forked("flat", "program-parser", "mixed", 50, 60),
                        forked("jdk", "program-parser", "mixed", 150, 50),
                        forked("kawa", "program-parser", "mixed", 900, 1)))
                .get(0);
        Bars bars = new Bars(trial, List.of("flat", "jdk"));
        assertEquals(List.of("0.0%", "25.0%", "100.0%"), List.of(bars.x(-10), bars.x(50), bars.x(200)));
    }

    @Test
    void holdsEverydayWorkAgainstTheBestPeerOfEachRow() {
        Results results = run(
                time("flat", "sort", 50),
                time("tree", "sort", 300),
                time("bytes", "sort", 101),
                time("jdk", "sort", 200),
                time("truffle", "sort", 100),
                time("limit", "sort", 1),
                time("flat", "trim", 80),
                time("jdk", "trim", 20),
                time("truffle", "trim", 40),
                time("flat", "join", 7),
                time("flat", "scan", 1));
        EverydayTable table =
                EverydayTable.allOf(Trial.allOf(results), new Roles(results)).get(0);
        assertEquals(
                List.of("truffle", "jdk", "none"),
                table.tasks().stream()
                        .map(task -> table.bestPeer(task).map(Figure::subject).orElse("none"))
                        .toList());
        assertEquals(
                List.of(new Cell("0.5×", "win"), new Cell("3×", "loss"), new Cell("≈1.01×", "tie")),
                table.backends().stream()
                        .map(backend -> table.cell(table.tasks().get(0), backend))
                        .toList());
        assertEquals("4×", table.cell(table.tasks().get(1), "flat").text());
        assertEquals("-", table.cell(table.tasks().get(1), "tree").text());
        assertEquals("7 ns ±1%", table.cell(table.tasks().get(2), "flat").text());
    }

    @Test
    void saysWhereTheLeadChangesAsTheSizeGrows() {
        List<Benchmark> times = new ArrayList<>();
        for (int size : List.of(1 << 20, 8, 128, 8192)) {
            times.add(new Benchmark("jdk", "slice", "mixed", size, size, 1.0, 0.0));
            times.add(new Benchmark("tree", "slice", "mixed", size, 129, 1.0, 0.0));
            times.add(new Benchmark("limit", "slice", "mixed", size, 1, 0.0, 0.0));
        }
        times.add(new Benchmark("tree", "slice", "ascii", 16, 1, 0.0, 0.0));
        List<SizeSeries> series = SizeSeries.allOf(Trial.allOf(run().withBenchmarks(times)));
        assertEquals(1, series.size());
        assertEquals(
                List.of(
                        new Stretch("8 characters", List.of("jdk")),
                        new Stretch("128", List.of("jdk", "tree")),
                        new Stretch("8,192 and up", List.of("tree"))),
                series.get(0).stretches());
    }

    @Test
    void saysEachNoteOnce() {
        List<Trial> trials = Trial.allOf(run(
                noted("flat", "sort", "one fork"), noted("jdk", "sort", "one fork"),
                noted("flat", "trim", "one fork"), noted("jdk", "trim", "JIT still busy")));
        assertEquals(List.of("The time of every subject is less sure: one fork"), Remarks.on(trials.get(0)));
        assertEquals(
                List.of(
                        "The time of every subject (sort) and flat (trim) is less sure: one fork",
                        "The time of jdk (trim) is less sure: JIT still busy"),
                Remarks.on(trials, Trial::operation));
    }

    @Test
    void saysEachReasonForAMissingTimeOnce() {
        Results results = run(time("flat", "sort", 1))
                .withNotTimed(List.of(
                        new NotTimed("kawa", "sort", "mixed", 1 << 20, "too slow"),
                        new NotTimed("tree", "sort", "mixed", 1 << 20, "too slow")));
        assertEquals(
                List.of("kawa and tree were not timed: too slow"),
                Remarks.on(Trial.allOf(results).get(0)));
    }

    private static Benchmark noted(String subject, String operation, String note) {
        return new Benchmark(subject, operation, "mixed", 8, 10, 4.0, 0.0, note, 1, null);
    }

    @Test
    void marksOldResultsAndDescribesTheWorkThatTheyDid() {
        String former = Page.render(run(time("flat", "contains", 1)));
        assertTrue(former.contains("From single operations.") && former.contains("only near the end"));
        String today = Page.render(
                run(forked("flat", "contains", "mixed", 1, 0), forked("flat", "program-search", "mixed", 1, 0)));
        assertTrue(!today.contains("From single operations.") && today.contains("ten phrases"));
    }

    @Test
    void formsNoRatioBetweenRuns() {
        Results first = run(time("flat", "contains", 100));
        assertTrue(Page.render(run(time("flat", "contains", 100), time("tree", "contains", 700)))
                .contains("7×"));
        assertFalse(Page.render(Merge.of(List.of(first, run(time("tree", "contains", 700)))))
                .contains("7×"));
    }

    @Test
    void spacesPowersOfTenEvenly() {
        LogAxis axis = LogAxis.around(List.of(1.5, 700.0));
        assertEquals(new LogAxis(1, 1000), axis);
        assertEquals(1 / 3.0, axis.position(10), 1e-12);
        assertEquals(0, axis.position(-5));
        assertEquals(List.of(1.0, 100.0), axis.ticks(3));
        assertEquals(List.of(20.0, 50.0), LogAxis.around(List.of(20.0)).ticks(3));
    }
}
