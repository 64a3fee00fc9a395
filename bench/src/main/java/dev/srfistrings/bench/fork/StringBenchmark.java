package dev.srfistrings.bench.fork;

import static java.util.Objects.requireNonNull;

import dev.srfistrings.bench.workloads.Workload;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The one JMH benchmark: a batch of the workload that {@link Stopwatch} has staged. The parameters label it. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class StringBenchmark {
    static volatile @Nullable Drill staged;

    @Param("")
    public String subject = "";

    @Param("")
    public String operation = "";

    @Param("")
    public String input = "";

    @Param("0")
    public int size;

    private final Workload.Loop loop = requireNonNull(staged).workload().loop();
    private final int rounds = requireNonNull(staged).roundsPerBatch();

    @Benchmark
    public void call(Blackhole sink) {
        loop.run(sink, rounds);
    }
}
