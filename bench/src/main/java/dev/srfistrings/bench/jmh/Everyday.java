package dev.srfistrings.bench.jmh;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.Blackhole;

/** Passes over all the words or lines of a text. */
public class Everyday extends StringBenchmark {
    @Param("mixed")
    public String input = "";

    @Param("65536")
    public int size;

    @Setup
    public void setUp(BenchmarkParams params) throws IOException {
        prepare(params, input, size);
    }

    @Benchmark
    public void fromBytes(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void toBytes(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void stringRoundTrip(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void findWord(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void findChar(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void findAll(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void prefix(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void equal(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void equalCi(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void sort(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void trim(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void downcase(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void appendWords(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void splitLines(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void join(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void build(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void cursorWalk(Blackhole sink) {
        run(sink);
    }
}
