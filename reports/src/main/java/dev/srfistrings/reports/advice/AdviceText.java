package dev.srfistrings.reports.advice;

import static java.util.stream.Collectors.joining;

import dev.srfistrings.reports.advice.Advice.Evidence;
import dev.srfistrings.reports.advice.Advice.Place;
import dev.srfistrings.reports.figures.Roles;
import dev.srfistrings.reports.figures.Trial;
import dev.srfistrings.reports.figures.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays advice out for a terminal. */
public final class AdviceText {
    private AdviceText() {}

    /** Returns the lines. Names and reasons in them come from the results file as they are. */
    public static List<String> lines(Advice advice) {
        List<String> lines = new ArrayList<>();
        lines.add(advice.workload() + " (" + advice.workload().description() + "): " + advice.headline());
        lines.add("  " + advice.verdict());
        advice.tradeOffs().forEach(loss -> lines.add("  Trade-off: " + loss));
        advice.warnings().forEach(warning -> lines.add("  Warning: " + warning));
        advice.notes().forEach(note -> lines.add("  Note: " + note));
        if (advice.pick().isEmpty()) {
            return lines;
        }
        lines.add("");
        lines.add("  Ranking (" + advice.scoring() + "):");
        lines.addAll(columns(ranking(advice.ranking())));
        lines.add("");
        lines.addAll(columns(figures(advice)));
        lines.add("");
        advice.maven()
                .orElse("These results do not give its Maven coordinates.")
                .lines()
                .forEach(line -> lines.add("  " + line));
        return lines;
    }

    private static List<List<String>> ranking(List<Place> places) {
        List<List<String>> rows = new ArrayList<>();
        for (Place place : places) {
            rows.add(List.of(
                    (rows.size() + 1) + ". " + Roles.label(place.subject()),
                    Units.ratio(place.score()),
                    place.tied() ? "ties with the first" : ""));
        }
        return rows;
    }

    private static List<List<String>> figures(Advice advice) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of("weight", "operation", "input", "size"), advice.subjects().stream())
                .toList());
        for (Evidence row : advice.evidence()) {
            Trial trial = row.trial();
            rows.add(Stream.concat(
                            Stream.of(row.percent(), trial.operation(), trial.input(), Long.toString(trial.size())),
                            advice.subjects().stream().map(trial::describe))
                    .toList());
        }
        return rows;
    }

    private static List<String> columns(List<List<String>> rows) {
        String format = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .mapToObj(width -> "  %-" + Math.max(1, width) + "s")
                .collect(joining());
        return rows.stream()
                .map(row -> format.formatted(row.toArray()).stripTrailing())
                .toList();
    }
}
