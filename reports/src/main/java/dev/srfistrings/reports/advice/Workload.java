package dev.srfistrings.reports.advice;

import static dev.srfistrings.reports.advice.Criterion.Lengths.ANY;
import static dev.srfistrings.reports.advice.Criterion.Lengths.LONG;
import static dev.srfistrings.reports.advice.Criterion.Lengths.SHORT;

import dev.srfistrings.reports.figures.Trial;
import java.util.List;
import java.util.Locale;

/** A kind of program, as the operations that it spends its time on. Each one's weights add up to 100. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable, though its type does not say so.
public enum Workload {
    INTERPRETER(
            "short strings and indexing",
            new Criterion("ref-random", 40, ANY),
            new Criterion("slice", 15, SHORT),
            new Criterion("append", 20, SHORT),
            new Criterion("compare", 15, SHORT),
            new Criterion("hash", 10, SHORT)),
    PARSER(
            "decoding, scanning and slicing",
            new Criterion("decode-utf8", 40, LONG),
            new Criterion("scan", 40, LONG),
            new Criterion("slice", 20, LONG)),
    EDITOR(
            "edits, with old versions kept",
            new Criterion("edit-trace", 35, LONG),
            new Criterion("edit-random", 25, LONG),
            new Criterion("edit-trace-persistent", 30, LONG),
            new Criterion("edit-random-persistent", 10, LONG)),
    SEARCH(
            "finding phrases and characters",
            new Criterion("contains", 60, LONG),
            new Criterion("index", 30, LONG),
            new Criterion("contains-adversarial", 10, LONG)),
    MEMORY("holding much text", new Criterion(Trial.FOOTPRINT, 100, LONG));

    private final String description;
    private final List<Criterion> criteria;

    Workload(String description, Criterion... criteria) {
        this.description = description;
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

    /** Returns the benchmark operations that the advice rests on. */
    public List<String> operations() {
        return criteria.stream().map(Criterion::operation).toList();
    }

    List<Criterion> criteria() {
        return criteria;
    }

    /** Returns the name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
