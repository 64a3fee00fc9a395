package dev.srfistrings.reports.page;

import static dev.srfistrings.reports.Samples.run;
import static dev.srfistrings.reports.Samples.sample;
import static dev.srfistrings.reports.Samples.time;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.reports.figures.Trial;
import dev.srfistrings.reports.results.Benchmark;
import dev.srfistrings.reports.results.Environment;
import dev.srfistrings.reports.results.Merge;
import dev.srfistrings.reports.results.Results;
import dev.srfistrings.reports.results.ResultsFile;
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
                List.of("floor", "best", "tie", "2.5×"),
                plot.figures.stream().map(plot::standing).toList());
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
