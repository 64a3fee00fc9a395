package dev.srfistrings.bench.workloads;

import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.subjects.Subject;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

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
        Pass pass = kept -> {
            Digest digest = new Digest();
            subject.scan(text.get(), digest);
            return digest.value;
        };
        long expected = 0;
        for (int ch : input.characters()) {
            expected = Digest.next(expected, ch);
        }
        return Pass.answering("the digest of the scan", pass, expected);
    }

    /** A visitor that computes something of every character and of their order. */
    private static final class Digest implements IntConsumer {
        private long value;

        static long next(long digest, int ch) {
            return Long.rotateLeft(digest, 7) + ch;
        }

        @Override
        public void accept(int ch) {
            value = next(value, ch);
        }
    }

    private static <T> void check(Subject<T> subject, T text, TextInput input, IntUnaryOperator positionOfCall) {
        int[] expected = input.characters();
        for (int call = 0; call < Scatter.checkedCalls(input.size()); call++) {
            int index = positionOfCall.applyAsInt(call);
            WrongAnswer.check("character " + index, expected[index], subject.ref(text, index));
        }
    }
}
