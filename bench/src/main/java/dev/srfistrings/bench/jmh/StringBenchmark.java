package dev.srfistrings.bench.jmh;

import dev.srfistrings.bench.fork.Stage;
import dev.srfistrings.bench.inputs.BuiltIn;
import dev.srfistrings.bench.inputs.Input;
import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.plan.Case;
import dev.srfistrings.bench.plan.Operation;
import dev.srfistrings.bench.plan.Peer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.Blackhole;

/** What all benchmarks share. Each method runs the workload of the operation that has its name. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(3)
@Warmup(iterations = 2, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public abstract class StringBenchmark {
    /** A backend on the class path, or a peer. */
    @Param("jdk")
    public String subject = "";

    private Stage stage = new Stage((sink, rounds) -> {}, 0);

    /** Takes the name of a built-in input or the path of a UTF-8 text, which is repeated or cut to the size. */
    final void prepare(BenchmarkParams params, String input, int size) throws IOException {
        Operation operation = Arrays.stream(Operation.values())
                .filter(each -> params.getBenchmark().endsWith("." + each.methodName()))
                .findFirst()
                .orElseThrow();
        String performer = operation.isControl() ? Peer.LIMIT.id() : subject;
        stage = Stage.of(
                () -> new Case(performer, operation, input(operation, input, size)), params.getOpsPerInvocation());
    }

    final void run(Blackhole sink) {
        stage.loop().run(sink, stage.rounds());
    }

    private static Input input(Operation operation, String name, int size) {
        if (size < 1) {
            throw new IllegalArgumentException("the size is " + size + "; it must be at least 1");
        }
        for (BuiltIn builtIn : BuiltIn.values()) {
            if (builtIn.id().equals(name) && builtIn.isTrace() == operation.replaysTrace()) {
                return builtIn.create(size);
            }
        }
        if (operation.replaysTrace()) {
            throw new IllegalArgumentException(operation.id()
                    + " takes the input typing here; give a trace of your own to 'srfi-strings bench --trace'");
        }
        try {
            return new TextInput(name, Files.readString(Path.of(name))).resized(size);
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    "the input '" + name + "' is neither a built-in text nor a file of UTF-8: " + e);
        }
    }
}
