package dev.srfistrings.reports.page;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.srfistrings.reports.figures.Trial;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Every trial of one operation.
 *
 * @param shown the user's own data and the longest texts
 * @param folded the rest, which the reader may open
 */
record OperationChart(String operation, List<Trial> shown, List<Trial> folded) {
    private static final int MOST_SHOWN = 2;

    private static final Map<String, String> CALLS = Map.ofEntries(
            Map.entry("ref-random", "Reading by character index, scattered."),
            Map.entry("ref-sequential", "Reading by character index, in order."),
            Map.entry("scan", "Visiting every character, by the subject's fastest way."),
            Map.entry("slice", "Taking the middle half."),
            Map.entry("append", "Joining two halves."),
            Map.entry("set", "Overwriting a character."),
            Map.entry("index", "Finding a character that occurs only near the end."),
            Map.entry("contains", "Finding a phrase that occurs only near the end."),
            Map.entry(
                    "contains-adversarial",
                    "Searching a run of one letter for a pattern that almost matches everywhere."),
            Map.entry("contains-periodic", "Searching a repeated pair of letters for a pattern with one pair swapped."),
            Map.entry("compare", "Comparing with a copy whose last character differs."),
            Map.entry("hash", "Hashing the whole text, uncached."),
            Map.entry("upcase", "Upper-casing the whole text."),
            Map.entry("split", "Splitting the whole text."),
            Map.entry("decode-utf8", "From UTF-8 bytes to a validated text that is ready to index."),
            Map.entry("encode-utf8", "From a text to fresh UTF-8 bytes."),
            Map.entry("edit-trace", "One edit in place, averaged over a recorded trace."),
            Map.entry("edit-random", "One small edit in place, at a scattered position."),
            Map.entry("edit-trace-persistent", "One edit of a recorded trace, with every earlier version still valid."),
            Map.entry("edit-random-persistent", "One small scattered edit, with every earlier version still valid."),
            Map.entry("control-constant", "A call that is known to be O(1), to check the harness."),
            Map.entry("control-linear", "A call that is known to be O(n), to check the harness."),
            Map.entry(Trial.FOOTPRINT, "The memory that one text keeps alive, in bytes a character."));

    static List<OperationChart> allOf(List<Trial> trials) {
        Comparator<Trial> mostTellingFirst = Comparator.comparing(Trial::isOwnData)
                .thenComparingLong(Trial::size)
                .reversed();
        List<OperationChart> charts = new ArrayList<>();
        trials.stream()
                .collect(groupingBy(Trial::operation, LinkedHashMap::new, toList()))
                .forEach((operation, own) -> {
                    List<Trial> sorted = own.stream().sorted(mostTellingFirst).toList();
                    int shown = Math.min(sorted.size(), MOST_SHOWN);
                    charts.add(new OperationChart(
                            operation, sorted.subList(0, shown), sorted.subList(shown, sorted.size())));
                });
        // Charts stand two abreast, and neighbours of one height leave no gaps.
        charts.sort(Comparator.comparingInt(chart -> -chart.shown().size()));
        return charts;
    }

    /** Returns what one call does, or nothing for an operation that this version does not know. */
    String description() {
        return CALLS.getOrDefault(operation, "");
    }
}
