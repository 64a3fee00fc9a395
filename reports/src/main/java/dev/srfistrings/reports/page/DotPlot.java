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
    private final LogAxis axis;

    DotPlot(Trial trial) {
        this.trial = trial;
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

    /** Says how a figure stands to the best. A bare array is a floor and no rival, so it is never the best. */
    String standing(Figure figure) {
        if (figure.subject().equals(Roles.LIMIT)) {
            return "floor";
        }
        Figure best = trial.best(subject -> !subject.equals(Roles.LIMIT)).orElse(figure);
        if (figure.subject().equals(best.subject())) {
            return "best";
        }
        return figure.ties(best) ? "tie" : Units.ratio(figure.times(best));
    }

    static String allocation(Figure figure) {
        Double bytes = figure.bytesAllocated();
        return bytes == null ? "-" : Units.bytes(bytes);
    }
}
