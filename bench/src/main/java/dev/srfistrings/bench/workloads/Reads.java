package dev.srfistrings.bench.workloads;

import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.subjects.Subject;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Reading characters. */
final class Reads {
    private Reads() {}

    static <T> Workload random(Subject<T> subject, TextInput input) {
        T text = subject.text(input.content());
        int[] positions = Scatter.positions(input.size());
        AtomicInteger done = new AtomicInteger();
        return new Workload(() -> check(subject, text, input, call -> positions[call]), (sink, rounds) -> {
            int first = done.getAndAdd(rounds);
            for (int round = 0; round < rounds; round++) {
                sink.consume(subject.ref(text, positions[(first + round) & Scatter.MASK]));
            }
        });
    }

    /** Starts in the middle, so that an O(n) read, which never gets far, shows its mean cost. */
    static <T> Workload sequential(Subject<T> subject, TextInput input) {
        T text = subject.text(input.content());
        int size = input.size();
        AtomicInteger next = new AtomicInteger(size / 2);
        return new Workload(() -> check(subject, text, input, call -> (size / 2 + call) % size), (sink, rounds) -> {
            int start = next.get();
            for (int left = rounds; left > 0; ) {
                int end = start + Math.min(left, size - start);
                for (int index = start; index < end; index++) {
                    sink.consume(subject.ref(text, index));
                }
                left -= end - start;
                start = end == size ? 0 : end;
            }
            next.set(start);
        });
    }

    static <T> Workload scan(Subject<T> subject, TextInput input) {
        Opaque<T> text = new Opaque<>(subject.text(input.content()));
        Runnable check = () -> {
            IntStream.Builder visited = IntStream.builder();
            subject.scan(text.get(), visited);
            WrongAnswer.check("the scan", input.characters(), visited.build().toArray());
        };
        return new Workload(check, (sink, rounds) -> {
            IntConsumer visitor = sink::consume;
            for (int round = 0; round < rounds; round++) {
                subject.scan(text.get(), visitor);
            }
        });
    }

    private static <T> void check(Subject<T> subject, T text, TextInput input, IntUnaryOperator positionOfCall) {
        int[] expected = input.characters();
        for (int call = 0; call < Scatter.checkedCalls(input.size()); call++) {
            int index = positionOfCall.applyAsInt(call);
            WrongAnswer.check("character " + index, expected[index], subject.ref(text, index));
        }
    }
}
