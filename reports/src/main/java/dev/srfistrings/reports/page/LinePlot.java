package dev.srfistrings.reports.page;

import static java.util.stream.Collectors.joining;

import dev.srfistrings.reports.figures.Units;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * Work against the size of the text, on log axes: O(1) is level and O(n) rises steadily.
 *
 * @param unit writes a value of the vertical axis
 */
record LinePlot(
        String operation,
        String caption,
        List<Line> lines,
        LogAxis sizes,
        LogAxis values,
        DoubleFunction<String> unit) {
    // The plotting area, inside the view box of plot.jte.
    static final int LEFT = 56;
    static final int RIGHT = 286;
    static final int TOP = 10;
    static final int BOTTOM = 150;

    private static final int DODGE_WIDTH = 14;

    /** A measurement, and half its confidence interval. */
    record Point(double size, double value, double error) {}

    /** One subject's points in order of size, and what the legend says after its name. */
    record Line(String subject, String label, boolean dashed, List<Point> points) {
        Line {
            points = points.stream()
                    .sorted(Comparator.comparingDouble(Point::size))
                    .toList();
        }
    }

    /** Returns an axis that holds one coordinate of every point. */
    static LogAxis axis(List<Line> lines, Function<Point, Double> coordinate) {
        return LogAxis.around(lines.stream()
                .flatMap(line -> line.points().stream())
                .map(coordinate)
                .toList());
    }

    /** Returns an axis that spans a factor of ten at least, so that noise in a level line is not magnified. */
    static LogAxis valueAxis(List<Line> lines) {
        LogAxis tight = axis(lines, Point::value);
        return LogAxis.around(List.of(tight.low(), Math.max(tight.high(), 10 * tight.low())));
    }

    long x(double size) {
        return Math.round(LEFT + sizes.position(size) * (RIGHT - LEFT));
    }

    /** Returns how far a line is moved sideways, so that lines with the same values do not hide each other. */
    long dodge(Line line) {
        return lines.size() == 1 ? 0 : Math.round(DODGE_WIDTH * (lines.indexOf(line) / (lines.size() - 1.0) - 0.5));
    }

    long y(double value) {
        return Math.round(BOTTOM - values.position(value) * (BOTTOM - TOP));
    }

    /** Returns the SVG path that joins a line's points. */
    String path(Line line) {
        return line.points().stream()
                .map(point -> x(point.size()) + " " + y(point.value()))
                .collect(joining("L", "M", ""));
    }

    /** Returns the SVG path of a line's error bars. */
    String errorBars(Line line) {
        return line.points().stream()
                .filter(point -> point.error() > 0)
                .map(point -> "M" + x(point.size()) + " " + y(point.value() - point.error()) + "V"
                        + y(point.value() + point.error()))
                .collect(joining());
    }

    /** Returns the plot in words, for those who do not see it. */
    String description() {
        return operation + ", " + caption + ". "
                + lines.stream()
                        .map(line -> line.subject() + " " + line.label() + ": "
                                + line.points().stream().map(this::describe).collect(joining(", ")))
                        .collect(joining("; "));
    }

    String describe(Point point) {
        return unit.apply(point.value()) + " at " + Units.count((long) point.size(), "character");
    }
}
