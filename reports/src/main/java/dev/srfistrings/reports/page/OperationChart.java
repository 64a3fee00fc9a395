package dev.srfistrings.reports.page;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.srfistrings.reports.figures.Trial;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;

/**
 * Every trial of one operation.
 *
 * @param trials the user's own data and the longest texts first
 * @param series one for each input that was measured at several sizes
 */
record OperationChart(String operation, List<Trial> trials, List<SizeSeries> series) {
    private static final Comparator<Trial> MOST_TELLING_FIRST = Comparator.comparing(Trial::isOwnData)
            .thenComparingLong(Trial::size)
            .reversed();

    static List<OperationChart> allOf(List<Trial> trials) {
        return trials.stream().collect(groupingBy(Trial::operation, LinkedHashMap::new, toList())).values().stream()
                .map(own -> own.stream().sorted(MOST_TELLING_FIRST).toList())
                .map(own -> new OperationChart(own.get(0).operation(), own, SizeSeries.allOf(own)))
                // Charts stand two abreast, and neighbours of one height leave no gaps.
                .sorted(Comparator.<OperationChart>comparingInt(
                                chart -> chart.series().size())
                        .thenComparingInt(chart -> chart.shown().size())
                        .reversed())
                .toList();
    }

    Operations.Family family() {
        return Operations.family(trials.get(0));
    }

    /** Returns the trials that are in view. A plot against size takes the room of one. */
    List<Trial> shown() {
        return trials.subList(0, Math.min(trials.size(), series.isEmpty() ? 2 : 1));
    }

    /** Returns the rest, which the reader may open. */
    List<Trial> folded() {
        return trials.subList(shown().size(), trials.size());
    }

    /** Returns what one call does. Merged runs may differ in that. */
    String description() {
        return trials.stream().map(Operations::describe).distinct().collect(joining(" In another run: "));
    }
}
