package dev.srfistrings.reports.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import java.util.List;
import java.util.Objects;

/**
 * All that one {@code results.json} holds. Start from {@link #of}, and add the lists that were measured.
 *
 * @param environment in a merged file, that of the last run
 * @param runs in a merged file, the environment of every run; otherwise empty
 */
@JsonPropertyOrder({"format", "environment", "conformance", "costs", "benchmarks", "footprints"})
public record Results(
        Environment environment,
        List<RuleResult> conformance,
        List<CostResult> costs,
        List<Benchmark> benchmarks,
        List<Footprint> footprints,
        List<NotTimed> notTimed,
        List<Subject> subjects,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Environment> runs) {
    /** The newest format that this version reads, and the one that it writes. */
    public static final int FORMAT = 1;

    public Results {
        environment = Objects.requireNonNullElse(environment, Environment.UNKNOWN);
        conformance = Fields.list(conformance);
        costs = Fields.list(costs);
        benchmarks = Fields.list(benchmarks);
        footprints = Fields.list(footprints);
        notTimed = Fields.list(notTimed);
        subjects = Fields.list(subjects);
        runs = Fields.list(runs);
    }

    /** Returns a run that has measured nothing yet. */
    public static Results of(Environment environment) {
        return new Results(environment, List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
    }

    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    int format() {
        return FORMAT;
    }

    /** Returns these results with other {@link #conformance}. */
    public Results withConformance(List<RuleResult> conformance) {
        return new Results(environment, conformance, costs, benchmarks, footprints, notTimed, subjects, runs);
    }

    /** Returns these results with other {@link #costs}. */
    public Results withCosts(List<CostResult> costs) {
        return new Results(environment, conformance, costs, benchmarks, footprints, notTimed, subjects, runs);
    }

    /** Returns these results with other {@link #benchmarks}. */
    public Results withBenchmarks(List<Benchmark> benchmarks) {
        return new Results(environment, conformance, costs, benchmarks, footprints, notTimed, subjects, runs);
    }

    /** Returns these results with other {@link #footprints}. */
    public Results withFootprints(List<Footprint> footprints) {
        return new Results(environment, conformance, costs, benchmarks, footprints, notTimed, subjects, runs);
    }

    /** Returns these results with other {@link #notTimed}. */
    public Results withNotTimed(List<NotTimed> notTimed) {
        return new Results(environment, conformance, costs, benchmarks, footprints, notTimed, subjects, runs);
    }

    /** Returns these results with other {@link #subjects}. */
    public Results withSubjects(List<Subject> subjects) {
        return new Results(environment, conformance, costs, benchmarks, footprints, notTimed, subjects, runs);
    }
}
