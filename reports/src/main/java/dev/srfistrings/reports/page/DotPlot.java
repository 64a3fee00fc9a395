package dev.srfistrings.reports.page;

import dev.srfistrings.reports.figures.Figure;
import dev.srfistrings.reports.figures.Roles;
import dev.srfistrings.reports.figures.Trial;
import dev.srfistrings.reports.figures.Units;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** One trial as a table whose rows, least first, carry a mark and an error bar on a log axis. */
final class DotPlot {
    private static final int MOST_TICKS = 3;

    final List<Figure> figures;

    private final Trial trial;
    private final List<String> leaders;
    private final LogAxis axis;

    DotPlot(Trial trial) {
        this.trial = trial;
        leaders = trial.leaders();
        figures = trial.figures().values().stream()
                .sorted(Comparator.comparingDouble(Figure::value))
                .toList();
        // An interval may reach below zero, which a log axis cannot; its bar then runs to the edge.
        axis = LogAxis.around(figures.stream()
                .flatMap(figure -> Stream.of(
                        Math.max(figure.value() - figure.error(), figure.value() / 2), figure.value() + figure.error()))
                .toList());
    }

    List<Double> ticks() {
        return axis.ticks(MOST_TICKS);
    }

    String label(double tick) {
        return trial.isFootprint() ? Units.number(tick) : Units.time(tick);
    }

    /** Returns an SVG length. */
    String x(double value) {
        return Math.round(100 * axis.position(value)) + "%";
    }

    /** Returns the heading of {@link #standing}, which names the subject that the ratios are against. */
    String standingHeading() {
        return leaders.isEmpty() ? "" : "To " + leaders.get(0);
    }

    /** Says how a figure stands to the least. That one is the best only if no other ties with it. */
    String standing(Figure figure) {
        if (figure.subject().equals(Roles.LIMIT)) {
            return "floor";
        }
        if (leaders.contains(figure.subject())) {
            return leaders.size() == 1 ? "best" : "tie";
        }
        return leaders.isEmpty() ? "" : Units.ratio(figure.times(trial.figure(leaders.get(0))));
    }

    static String allocation(Figure figure) {
        Double bytes = figure.bytesAllocated();
        return bytes == null ? "-" : Units.bytes(bytes);
    }
}
