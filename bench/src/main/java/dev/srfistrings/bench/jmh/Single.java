package dev.srfistrings.bench.jmh;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.Blackhole;

/** Single operations on a text as a whole. */
public class Single extends StringBenchmark {
    /** These calls take a few nanoseconds, so an invocation makes many. */
    private static final int STEPS = 256;

    @Param("mixed")
    public String input = "";

    @Param("65536")
    public int size;

    @Setup
    public void setUp(BenchmarkParams params) throws IOException {
        prepare(params, input, size);
    }

    @Benchmark
    @OperationsPerInvocation(STEPS)
    public void refRandom(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    @OperationsPerInvocation(STEPS)
    public void refSequential(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void scan(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void slice(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void append(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    @OperationsPerInvocation(STEPS)
    public void set(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void index(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void contains(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void containsAdversarial(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void containsPeriodic(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void compare(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void hash(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void upcase(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void split(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void decodeUtf8(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void encodeUtf8(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    @OperationsPerInvocation(STEPS)
    public void editRandom(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    @OperationsPerInvocation(STEPS)
    public void editRandomPersistent(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    @OperationsPerInvocation(STEPS)
    public void controlConstant(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void controlLinear(Blackhole sink) {
        run(sink);
    }
}
