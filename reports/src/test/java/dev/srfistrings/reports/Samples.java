package dev.srfistrings.reports;

import dev.srfistrings.api.Growth;
import dev.srfistrings.results.Benchmark;
import dev.srfistrings.results.Calls;
import dev.srfistrings.results.CostResult;
import dev.srfistrings.results.Environment;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.RuleResult;
import dev.srfistrings.results.Status;
import dev.srfistrings.results.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/** Invented results. No backend in them exists, so no test can pass by knowing one of ours. */
public final class Samples {
    private Samples() {}

    public static Path sample(String name) {
        return Path.of("..", "results", "src", "test", "resources", name);
    }

    /** A time on a long built-in text, with an error of one per cent. */
    public static Benchmark time(String subject, String operation, double nanos) {
        return new Benchmark(subject, operation, "mixed", 1 << 20, nanos, nanos / 100, 0.0);
    }

    /** A time from three forks, on a text of a thousand characters. */
    public static Benchmark forked(String subject, String operation, String input, double nanos, double error) {
        return new Benchmark(subject, operation, input, 1000, nanos, error, 0.0, null, 3, null);
    }

    public static Results run(Benchmark... times) {
        return Results.of(Environment.UNKNOWN).withBenchmarks(List.of(times));
    }

    /** The same results, with the times of some subjects multiplied. */
    public static Results scaled(Results results, Predicate<String> subjects, double factor) {
        return results.withBenchmarks(results.benchmarks().stream()
                .map(row -> subjects.test(row.subject())
                        ? new Benchmark(
                                row.subject(),
                                row.operation(),
                                row.input(),
                                row.size(),
                                row.nanos() * factor,
                                row.error() * factor,
                                row.bytesAllocated())
                        : row)
                .toList());
    }

    public static RuleResult rule(String backend, String id, Status status) {
        return new RuleResult(
                backend,
                "srfi-13",
                "string-pad",
                id,
                "must",
                status,
                null,
                "Selection",
                "It pads.",
                "https://srfi.schemers.org/srfi-13/srfi-13.html#string-pad",
                null,
                null,
                null);
    }

    /** A cost of scattered reads, which the SRFI requires to be constant. */
    public static CostResult cost(String backend, Growth declared, Growth measured) {
        Verdict verdict = measured.compareTo(declared) > 0 ? Verdict.EXCEEDS : Verdict.HOLDS;
        List<CostResult.Count> steps = List.of(
                new CostResult.Count(1000, 10),
                new CostResult.Count(1_000_000, measured == Growth.CONSTANT ? 10 : 10_000));
        return new CostResult(
                backend,
                "ref-random",
                Calls.WORST,
                Growth.CONSTANT,
                declared,
                measured,
                verdict,
                "as counted",
                "fresh",
                steps);
    }
}
