package dev.srfistrings.results;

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
        List<SweepResult> sweep,
        List<StorageResult> storage,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Origins> origins,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Scheme> schemes,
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
        sweep = Fields.list(sweep);
        storage = Fields.list(storage);
        origins = Fields.list(origins);
        schemes = Fields.list(schemes);
        runs = Fields.list(runs);
        int runCount = Math.max(1, runs.size());
        Fields.runs("conformance", conformance, runCount);
        Fields.runs("costs", costs, runCount);
        Fields.runs("benchmarks", benchmarks, runCount);
        Fields.runs("footprints", footprints, runCount);
        Fields.runs("notTimed", notTimed, runCount);
        Fields.runs("sweep", sweep, runCount);
        Fields.runs("storage", storage, runCount);
    }

    /** Returns a run that has measured nothing yet. */
    public static Results of(Environment environment) {
        return new Results(
                environment,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }

    /** Returns the environment of each run, whether there is one or many. */
    public List<Environment> environments() {
        return runs.isEmpty() ? List.of(environment) : runs;
    }

    /** Returns the place in {@link #environments()}, counting from 1, of the run that a row came from. */
    public int runOf(Row<?> row) {
        return Objects.requireNonNullElse(row.run(), environments().size());
    }

    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    int format() {
        return FORMAT;
    }

    /** Returns these results with other {@link #conformance}. */
    public Results withConformance(List<RuleResult> conformance) {
        return new Results(
                environment,
                conformance,
                costs,
                benchmarks,
                footprints,
                notTimed,
                subjects,
                sweep,
                storage,
                origins,
                schemes,
                runs);
    }

    /** Returns these results with other {@link #costs}. */
    public Results withCosts(List<CostResult> costs) {
        return new Results(
                environment,
                conformance,
                costs,
                benchmarks,
                footprints,
                notTimed,
                subjects,
                sweep,
                storage,
                origins,
                schemes,
                runs);
    }

    /** Returns these results with other {@link #benchmarks}. */
    public Results withBenchmarks(List<Benchmark> benchmarks) {
        return new Results(
                environment,
                conformance,
                costs,
                benchmarks,
                footprints,
                notTimed,
                subjects,
                sweep,
                storage,
                origins,
                schemes,
                runs);
    }

    /** Returns these results with other {@link #footprints}. */
    public Results withFootprints(List<Footprint> footprints) {
        return new Results(
                environment,
                conformance,
                costs,
                benchmarks,
                footprints,
                notTimed,
                subjects,
                sweep,
                storage,
                origins,
                schemes,
                runs);
    }

    /** Returns these results with other {@link #notTimed}. */
    public Results withNotTimed(List<NotTimed> notTimed) {
        return new Results(
                environment,
                conformance,
                costs,
                benchmarks,
                footprints,
                notTimed,
                subjects,
                sweep,
                storage,
                origins,
                schemes,
                runs);
    }

    /** Returns these results with other {@link #subjects}. */
    public Results withSubjects(List<Subject> subjects) {
        return new Results(
                environment,
                conformance,
                costs,
                benchmarks,
                footprints,
                notTimed,
                subjects,
                sweep,
                storage,
                origins,
                schemes,
                runs);
    }

    /** Returns these results with another {@link #sweep}. */
    public Results withSweep(List<SweepResult> sweep) {
        return new Results(
                environment,
                conformance,
                costs,
                benchmarks,
                footprints,
                notTimed,
                subjects,
                sweep,
                storage,
                origins,
                schemes,
                runs);
    }

    /** Returns these results with another {@link #storage}. */
    public Results withStorage(List<StorageResult> storage) {
        return new Results(
                environment,
                conformance,
                costs,
                benchmarks,
                footprints,
                notTimed,
                subjects,
                sweep,
                storage,
                origins,
                schemes,
                runs);
    }

    /** Returns these results with other {@link #origins}. */
    public Results withOrigins(List<Origins> origins) {
        return new Results(
                environment,
                conformance,
                costs,
                benchmarks,
                footprints,
                notTimed,
                subjects,
                sweep,
                storage,
                origins,
                schemes,
                runs);
    }

    /** Returns these results with other {@link #schemes}. */
    public Results withSchemes(List<Scheme> schemes) {
        return new Results(
                environment,
                conformance,
                costs,
                benchmarks,
                footprints,
                notTimed,
                subjects,
                sweep,
                storage,
                origins,
                schemes,
                runs);
    }
}
