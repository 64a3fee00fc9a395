package dev.srfistrings.bench.summary;

import dev.srfistrings.bench.plan.Case;
import dev.srfistrings.bench.plan.Outcome;
import dev.srfistrings.bench.plan.Plan;
import dev.srfistrings.results.Benchmark;
import dev.srfistrings.results.Footprint;
import dev.srfistrings.results.NotTimed;
import dev.srfistrings.results.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Turns the outcomes of a plan into rows of results. */
public final class BenchRows {
    private BenchRows() {}

    /** Leaves out the cases that have no outcome yet. */
    public static Results addTo(Results base, Plan plan, Map<Case, Outcome> outcomes) {
        List<Benchmark> benchmarks = new ArrayList<>(base.benchmarks());
        List<Footprint> footprints = new ArrayList<>(base.footprints());
        List<NotTimed> notTimed = new ArrayList<>(base.notTimed());
        for (Case work : plan.cases()) {
            Outcome outcome = outcomes.get(work);
            String operation = work.operation().id();
            String input = work.input().name();
            int size = work.input().size();
            if (outcome instanceof Outcome.Timed timed) {
                benchmarks.add(new Benchmark(
                        work.subject(),
                        operation,
                        input,
                        size,
                        timed.nanos(),
                        timed.errorNanos(),
                        timed.bytesAllocated(),
                        BenchTable.note(timed).orElse(null),
                        timed.forks(),
                        null));
            } else if (outcome instanceof Outcome.Weighed weighed) {
                footprints.add(new Footprint(
                        work.subject(),
                        input,
                        size,
                        weighed.bytesPerCodePoint(),
                        weighed.wordsBytesPerCodePoint(),
                        null));
            } else if (outcome instanceof Outcome.Refused refused) {
                notTimed.add(new NotTimed(work.subject(), operation, input, size, refused.reason()));
            }
        }
        return base.withBenchmarks(benchmarks).withFootprints(footprints).withNotTimed(notTimed);
    }
}
