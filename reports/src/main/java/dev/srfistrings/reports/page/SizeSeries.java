package dev.srfistrings.reports.page;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.srfistrings.reports.figures.Trial;
import dev.srfistrings.reports.figures.Units;
import dev.srfistrings.reports.page.LinePlot.Line;
import dev.srfistrings.reports.page.LinePlot.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;

/**
 * One operation on one input in one run, at several sizes.
 *
 * @param trials smallest first
 */
record SizeSeries(List<Trial> trials) {
    /** Neighbouring sizes at which the same subject leads, or the same subjects tie. */
    record Stretch(String sizes, List<String> leaders) {}

    /** Finds the series among the trials of one operation, those of the most sizes first. */
    static List<SizeSeries> allOf(List<Trial> trials) {
        return trials.stream()
                .filter(trial -> !trial.figures().isEmpty())
                .collect(groupingBy(trial -> List.of(trial.run(), trial.input()), LinkedHashMap::new, toList()))
                .values()
                .stream()
                .filter(sizes -> sizes.size() > 1)
                .sorted(Comparator.comparingInt(sizes -> -sizes.size()))
                .map(sizes -> new SizeSeries(sizes.stream()
                        .sorted(Comparator.comparingLong(Trial::size))
                        .toList()))
                .toList();
    }

    Trial smallest() {
        return trials.get(0);
    }

    /** Returns who leads as the size grows. A size at which nobody had a rival is left out. */
    List<Stretch> stretches() {
        List<Stretch> stretches = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= trials.size(); end++) {
            List<String> leaders = trials.get(start).leaders();
            if (end == trials.size()
                    || !Set.copyOf(leaders).equals(Set.copyOf(trials.get(end).leaders()))) {
                if (!leaders.isEmpty()) {
                    stretches.add(new Stretch(sizes(start, end, stretches.isEmpty()), leaders));
                }
                start = end;
            }
        }
        return stretches;
    }

    /** Returns the figures against size. The caption ends with {@code runLabel}. */
    LinePlot plot(String runLabel) {
        List<Line> lines = trials.stream()
                .flatMap(trial -> trial.figures().keySet().stream())
                .distinct()
                .map(this::line)
                .toList();
        boolean isFootprint = smallest().isFootprint();
        return new LinePlot(
                smallest().operation(),
                (isFootprint ? "bytes a character on " : "time on ")
                        + smallest().input()
                        + runLabel,
                lines,
                LinePlot.axis(lines, Point::size),
                LinePlot.valueAxis(lines),
                isFootprint ? Units::number : Units::time);
    }

    private String sizes(int start, int end, boolean withUnit) {
        long last = trials.get(end - 1).size();
        String upper = withUnit ? Units.count(last, "character") : Units.whole(last);
        if (end - start == 1) {
            return upper;
        }
        String lower = Units.whole(trials.get(start).size());
        return end == trials.size() && !withUnit ? lower + " and up" : lower + " to " + upper;
    }

    private Line line(String subject) {
        return new Line(
                subject,
                "",
                false,
                trials.stream()
                        .filter(trial -> trial.has(subject))
                        .map(trial -> new Point(
                                (double) trial.size(),
                                trial.figure(subject).value(),
                                trial.figure(subject).error()))
                        .toList());
    }
}
