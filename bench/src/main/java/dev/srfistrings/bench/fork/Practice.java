package dev.srfistrings.bench.fork;

import dev.srfistrings.bench.inputs.Input;
import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.inputs.Typist;
import dev.srfistrings.bench.plan.Case;
import dev.srfistrings.bench.plan.Operation;
import dev.srfistrings.bench.plan.Plan;
import dev.srfistrings.bench.subjects.Subjects;
import dev.srfistrings.bench.workloads.Sinks;
import dev.srfistrings.bench.workloads.Workloads;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Uses a subject as a program would have before any one of its calls gets hot. The JIT keeps one profile for each method,
 * and code that has only ever served one benchmark is compiled more kindly than a program's.
 */
public final class Practice {
    private static final int CHARACTERS = 1 << 11;

    private static final int KEYS = 1 << 7;

    /** Enough for the profiling compiler to have seen every call, and too few to keep C2 busy for long. */
    private static final int ROUNDS = 6;

    private Practice() {}

    /** Runs the everyday work and the programs on an excerpt of the input. What the subject cannot do is left out. */
    public static void run(String subject, Input input) {
        TextInput excerpt = Workloads.textOf(input).excerpt(CHARACTERS);
        Set<Operation> operations = Operation.Family.EVERYDAY.operations();
        operations.addAll(Operation.Family.PROGRAM.operations());
        Blackhole sink = Sinks.create();
        sortNumbers(excerpt, sink);
        for (Case work : Plan.cross(List.of(subject), operations, List.of(excerpt, Typist.type(excerpt, KEYS)))) {
            try {
                if (work.isPossible()) {
                    Workloads.of(Subjects.of(work), work.operation(), work.input())
                            .forEach(workload -> workload.loop().run(sink, ROUNDS));
                }
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                // The operation's own measurement reports this.
            }
        }
    }

    /** No program sorts only one class, and the JDK's sort is up to twice as fast while it has seen no other. */
    private static void sortNumbers(TextInput excerpt, Blackhole sink) {
        for (int round = 0; round < ROUNDS; round++) {
            Integer[] numbers = Arrays.stream(excerpt.characters()).boxed().toArray(Integer[]::new);
            Arrays.sort(numbers);
            sink.consume(numbers);
        }
    }
}
