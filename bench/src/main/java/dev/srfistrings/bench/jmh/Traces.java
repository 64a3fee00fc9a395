package dev.srfistrings.bench.jmh;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.Blackhole;

/** Replays of a trace. From JMH's own command line, one operation is a whole replay. */
public class Traces extends StringBenchmark {
    @Param("typing")
    public String input = "";

    @Param("32768")
    public int size;

    @Setup
    public void setUp(BenchmarkParams params) throws IOException {
        prepare(params, input, size);
    }

    @Benchmark
    public void programEditor(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void editTrace(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void editTracePersistent(Blackhole sink) {
        run(sink);
    }
}
