package dev.srfistrings.reports.figures;

import dev.srfistrings.results.Benchmark;
import dev.srfistrings.results.Footprint;
import dev.srfistrings.results.NotTimed;
import dev.srfistrings.results.Results;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The same call on the same input, made by several subjects in one run. No ratio is formed outside a trial.
 *
 * @param run the place in {@link Results#environments()}, counting from 1
 * @param figures by subject
 * @param notTimed by subject, why it has no figure
 */
public record Trial(
        int run, String operation, String input, long size, Map<String, Figure> figures, Map<String, String> notTimed) {
    /** The operation of a trial that holds footprints, not times. */
    public static final String FOOTPRINT = "footprint";

    /** The operation of a trial that holds the footprints of a text's words, once cut from it. */
    public static final String WORDS_FOOTPRINT = "footprint-words";

    private static final Set<String> BUILT_IN_INPUTS = Set.of("ascii", "latin", "cjk", "mixed", "typing");
    private static final int LONGEST_SHORT_SIZE = 256;

    /** Groups every time and footprint into trials, in the order in which they were measured. */
    public static List<Trial> allOf(Results results) {
        Map<List<?>, Trial> trials = new LinkedHashMap<>();
        for (Benchmark row : results.benchmarks()) {
            Figure figure = new Figure(
                    row.subject(),
                    row.nanos(),
                    Objects.requireNonNullElse(row.error(), 0.0),
                    row.bytesAllocated(),
                    row.note(),
                    row.forks());
            open(trials, results.runOf(row), row.operation(), row.input(), row.size())
                    .figures
                    .put(row.subject(), figure);
        }
        for (Footprint row : results.footprints()) {
            open(trials, results.runOf(row), FOOTPRINT, row.input(), row.size())
                    .figures
                    .put(row.subject(), new Figure(row.subject(), row.bytesPerCodePoint(), 0));
            Double words = row.wordsBytesPerCodePoint();
            if (words != null) {
                open(trials, results.runOf(row), WORDS_FOOTPRINT, row.input(), row.size())
                        .figures
                        .put(row.subject(), new Figure(row.subject(), words, 0));
            }
        }
        for (NotTimed row : results.notTimed()) {
            open(trials, results.runOf(row), row.operation(), row.input(), row.size())
                    .notTimed
                    .put(row.subject(), row.reason());
        }
        return List.copyOf(trials.values());
    }

    private static Trial open(Map<List<?>, Trial> trials, int run, String operation, String input, long size) {
        return trials.computeIfAbsent(
                List.of(run, operation, input, size),
                unused -> new Trial(run, operation, input, size, new LinkedHashMap<>(), new LinkedHashMap<>()));
    }

    /** Returns the figure of a subject that has one. */
    public Figure figure(String subject) {
        return Objects.requireNonNull(figures.get(subject), subject);
    }

    /** Returns whether a subject has a figure. */
    public boolean has(String subject) {
        return figures.containsKey(subject);
    }

    /** Returns the least figure among these subjects. */
    public Optional<Figure> best(Predicate<String> subjects) {
        return figures.values().stream()
                .filter(figure -> subjects.test(figure.subject()))
                .min(Comparator.comparingDouble(Figure::value));
    }

    /**
     * Returns the subject with the least figure, then all that tie with it. A bare array is a floor and never leads,
     * and nor does a subject that has no rival.
     */
    public List<String> leaders() {
        List<Figure> rivals = figures.values().stream()
                .filter(figure -> !figure.subject().equals(Roles.LIMIT))
                .sorted(Comparator.comparingDouble(Figure::value))
                .toList();
        return rivals.size() < 2
                ? List.of()
                : rivals.stream()
                        .filter(rivals.get(0)::ties)
                        .map(Figure::subject)
                        .toList();
    }

    /** Returns whether the figures are bytes a character. */
    public boolean isFootprint() {
        return operation.equals(FOOTPRINT) || operation.equals(WORDS_FOOTPRINT);
    }

    /** Returns whether the input was a file of the user's. */
    public boolean isOwnData() {
        return !BUILT_IN_INPUTS.contains(input);
    }

    /** Returns whether the text is as short as a name or a word, so that the cost of a call outweighs its length. */
    public boolean isShort() {
        return size <= LONGEST_SHORT_SIZE;
    }

    /** Returns the input and its size, as a reader is told them. */
    public String data() {
        return input + ", " + Units.count(size, "character");
    }

    /** Returns a figure's value with its unit. */
    public String format(double value) {
        return isFootprint() ? Units.number(value) + " B/char" : Units.time(value);
    }

    /** Returns a subject's figure with its unit and its error, or a dash. */
    public String describe(String subject) {
        Figure figure = figures.get(subject);
        if (figure == null) {
            return "-";
        }
        double percent = 100 * Math.expm1(figure.estimate().spread());
        return format(figure.value())
                + (figure.error() == 0 ? "" : " ±" + Units.number(Math.ceil(percent - 1e-9)) + "%");
    }
}
