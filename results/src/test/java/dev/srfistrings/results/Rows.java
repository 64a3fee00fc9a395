package dev.srfistrings.results;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;

/** Invented results. */
final class Rows {
    private Rows() {}

    static Path sample(String name) throws URISyntaxException {
        return Path.of(Rows.class.getResource("/" + name).toURI());
    }

    static Benchmark time(String subject, String operation, double nanos) {
        return new Benchmark(subject, operation, "mixed", 8, nanos, 0.0, 0.0);
    }

    static Results run(Benchmark... times) {
        return Results.of(Environment.UNKNOWN).withBenchmarks(List.of(times));
    }

    static RuleResult rule(String backend, String id, Status status) {
        return new RuleResult(
                backend, "srfi-13", "string-pad", id, "must", status, null, null, null, null, null, null, null);
    }
}
