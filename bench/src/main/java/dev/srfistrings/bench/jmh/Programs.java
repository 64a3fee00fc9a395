package dev.srfistrings.bench.jmh;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.Blackhole;

/** Whole runs of small programs on a text. */
public class Programs extends StringBenchmark {
    @Param("mixed")
    public String input = "";

    @Param("65536")
    public int size;

    @Setup
    public void setUp(BenchmarkParams params) throws IOException {
        prepare(params, input, size);
    }

    @Benchmark
    public void programInterpreter(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void programParser(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void programSearch(Blackhole sink) {
        run(sink);
    }
}
