package dev.srfistrings.reports.advice;

import static dev.srfistrings.reports.advice.Criterion.Lengths.ANY;
import static dev.srfistrings.reports.advice.Criterion.Lengths.LONG;
import static dev.srfistrings.reports.advice.Criterion.Lengths.SHORT;

import dev.srfistrings.reports.figures.Trial;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A kind of program. It is judged by the time of a whole program of that kind, or where the results have none, by
 * single operations whose weights add up to 100.
 */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable, though its type does not say so.
public enum Workload {
    INTERPRETER(
            "short strings and indexing",
            List.of("equal", "sort", "append-words", "downcase"),
            new Criterion("ref-random", 40, ANY),
            new Criterion("slice", 15, SHORT),
            new Criterion("append", 20, SHORT),
            new Criterion("compare", 15, SHORT),
            new Criterion("hash", 10, SHORT)),
    PARSER(
            "decoding, scanning and slicing",
            List.of("from-bytes", "cursor-walk", "equal"),
            new Criterion("decode-utf8", 40, LONG),
            new Criterion("scan", 40, LONG),
            new Criterion("slice", 20, SHORT)),
    EDITOR(
            "edits, with old versions kept",
            List.of(),
            new Criterion("edit-trace", 35, LONG),
            new Criterion("edit-random", 25, LONG),
            new Criterion("edit-trace-persistent", 30, LONG),
            new Criterion("edit-random-persistent", 10, LONG)),
    SEARCH(
            "finding phrases and characters",
            List.of("from-bytes", "find-all", "find-word", "to-bytes"),
            new Criterion("contains", 60, LONG),
            new Criterion("index", 30, LONG),
            new Criterion("contains-adversarial", 10, LONG)),
    MEMORY(
            "holding much text",
            List.of(),
            new Criterion(Trial.FOOTPRINT, 50, LONG),
            new Criterion(Trial.WORDS_FOOTPRINT, 50, LONG));

    private final String description;
    private final List<String> everydayTasks;
    private final List<Criterion> criteria;

    Workload(String description, List<String> everydayTasks, Criterion... criteria) {
        this.description = description;
        this.everydayTasks = everydayTasks;
        this.criteria = List.of(criteria);
    }

    /** Returns what such a program does, in a few words. */
    public String description() {
        return description;
    }

    /** Returns the operations of {@code bench} that a new run measures for it. */
    public List<String> measuredBy() {
        return List.of(this == MEMORY ? Trial.FOOTPRINT : "program-" + this);
    }

    /** Returns every operation that the advice may rest on. */
    public List<String> operations() {
        return Stream.concat(measuredBy().stream(), criteria.stream().map(Criterion::operation))
                .distinct()
                .toList();
    }

    /** Returns what to judge by where a run has it: the program alone, or for memory the footprints. */
    List<Criterion> directCriteria() {
        return this == MEMORY ? criteria : List.of(new Criterion(measuredBy().get(0), 100, LONG));
    }

    /** Returns what to judge by in a run that has no program. */
    List<Criterion> criteria() {
        return criteria;
    }

    /** Picks the trials that bear on such a program, and so may give a trade-off. */
    List<Trial> related(List<Trial> run) {
        return Stream.concat(
                        criteria.stream()
                                .flatMap(criterion -> criterion.select(run).stream())
                                .filter(trial -> this != INTERPRETER || trial.isShort()),
                        run.stream().filter(trial -> everydayTasks.contains(trial.operation())))
                .toList();
    }

    /** Returns the name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
