package dev.srfistrings.reports.page;

import dev.srfistrings.reports.figures.Roles;
import dev.srfistrings.reports.figures.Trial;
import dev.srfistrings.results.CostResult;
import dev.srfistrings.results.Results;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Gives each subject one colour and one shape for the whole page. */
final class Marks {
    /** SVG paths around the origin: a circle, a square, a triangle, a diamond, a cross, and so on. */
    static final List<String> SHAPES = List.of(
            "M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",
            "M-4-4h8v8h-8z",
            "M0-5.5L5.5 4h-11z",
            "M0-5.5L5.5 0 0 5.5-5.5 0z",
            "M-1.6-5h3.2v3.4H5v3.2H1.6V5h-3.2V1.6H-5v-3.2h3.4z",
            "M0 5.5L5.5-4h-11z",
            "M0-6L1.6-2 5.7-1.8 2.5 .8 3.5 4.9 0 2.6-3.5 4.9-2.5 .8-5.7-1.8-1.6-2z",
            "M-5-5h10L-5 5h10z",
            "M5.5 0L-4 5.5v-11z");

    /** As many as report.css defines. It shares no factor with the number of shapes, so pairs seldom repeat. */
    private static final int COLOUR_COUNT = 10;

    private final List<String> subjects;

    Marks(Results results, List<Trial> trials, Roles roles) {
        Stream<String> timed = trials.stream()
                .flatMap(trial -> Stream.concat(trial.figures().keySet().stream(), trial.notTimed().keySet().stream()));
        subjects = Stream.concat(timed, results.costs().stream().map(CostResult::backend))
                .distinct()
                .sorted(Comparator.comparing((String name) -> !roles.isBackend(name))
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    String colour(String subject) {
        return "c" + Math.floorMod(subjects.indexOf(subject), COLOUR_COUNT);
    }

    String shape(String subject) {
        return "#shape" + Math.floorMod(subjects.indexOf(subject), SHAPES.size());
    }
}
