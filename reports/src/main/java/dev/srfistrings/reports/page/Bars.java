package dev.srfistrings.reports.page;

import dev.srfistrings.reports.advice.Advice;
import dev.srfistrings.reports.figures.Figure;
import dev.srfistrings.reports.figures.Trial;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Some subjects of one trial as bars on a linear scale, from zero to the end of the longest whisker. */
final class Bars {
    final List<Figure> figures;

    private final Trial trial;
    private final double end;

    /** Draws those of the subjects that have a figure, in the order given. */
    Bars(Trial trial, List<String> subjects) {
        this.trial = trial;
        figures = subjects.stream().filter(trial::has).map(trial::figure).toList();
        end = figures.stream()
                .mapToDouble(figure -> figure.value() + figure.error())
                .reduce(Double.MIN_NORMAL, Math::max);
    }

    /** Returns the trials behind some advice by input, so that a text and its words stand side by side. */
    static List<Trial> inOrder(Advice advice) {
        return advice.evidence().stream()
                .map(Advice.Evidence::trial)
                .sorted(Comparator.comparing(Trial::input))
                .toList();
    }

    String title() {
        return switch (trial.operation()) {
            case Trial.FOOTPRINT -> "Whole: " + trial.data();
            case Trial.WORDS_FOOTPRINT -> "In words: " + trial.data();
            default -> trial.data();
        };
    }

    /** Returns an SVG length. A whisker that reaches below zero stops there. */
    String x(double value) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * Math.max(0, value / end));
    }
}
