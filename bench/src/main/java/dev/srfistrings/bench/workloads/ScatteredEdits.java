package dev.srfistrings.bench.workloads;

import dev.srfistrings.bench.inputs.Edit;
import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.subjects.Subject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** Small edits all over a text, without end. They write the text's own characters and keep its size. */
final class ScatteredEdits {
    /** How many different strings are inserted. Odd, so that every other edit still reaches them all. */
    private static final int SAMPLES = 1_021;

    private static final int MOST_INSERTED = 4;

    private ScatteredEdits() {}

    static <T> Workload set(Subject<T> subject, TextInput input) {
        int[] positions = Scatter.positions(input.size());
        int[] characters = input.characters();
        int[] written = Arrays.stream(positions).map(index -> characters[index]).toArray();
        Subject.Buffer<T> buffer = subject.buffer(subject.text(input.content()));
        Runnable check = () -> {
            Subject.Buffer<T> checked = subject.buffer(subject.text(input.content()));
            int[] expected = input.characters();
            for (int call = 0; call < Scatter.checkedCalls(input.size()); call++) {
                checked.set(positions[call], written[call + 1]);
                expected[positions[call]] = written[call + 1];
            }
            WrongAnswer.check("the text", new String(expected, 0, expected.length), checked.string());
        };
        AtomicInteger done = new AtomicInteger();
        return new Workload(check, (sink, rounds) -> {
            int first = done.getAndAdd(rounds);
            for (int round = 0; round < rounds; round++) {
                int call = first + round;
                // The characters shift by one on each lap, or a second lap would change nothing.
                int lap = call >>> Scatter.BITS;
                buffer.set(positions[call & Scatter.MASK], written[(call + lap + 1) & Scatter.MASK]);
            }
            sink.consume(buffer);
        });
    }

    static <T> Workload inPlace(Subject<T> subject, TextInput input) {
        Script<T> script = new Script<>(subject, edits(input));
        Subject.Buffer<T> buffer = subject.buffer(subject.text(input.content()));
        Laps laps = new Laps();
        return new Workload(
                () -> script.checkEdits(input.content(), Scatter.checkedCalls(input.size())), (sink, rounds) -> {
                    laps.advance(rounds, (from, to) -> script.edit(buffer, from, to));
                    sink.consume(buffer);
                });
    }

    static <T> Workload persistent(Subject<T> subject, TextInput input) {
        Script<T> script = new Script<>(subject, edits(input));
        Opaque<T> latest = new Opaque<>(subject.text(input.content()));
        Laps laps = new Laps();
        return new Workload(
                () -> script.checkVersions(input.content(), Scatter.checkedCalls(input.size())),
                (sink, rounds) ->
                        laps.advance(rounds, (from, to) -> latest.set(script.derive(latest.get(), from, to, sink))));
    }

    /** Each insertion is followed by a deletion of as many characters from somewhere else. */
    private static List<Edit> edits(TextInput input) {
        int[] characters = input.characters();
        int[] positions = Scatter.positions(input.size() + 1);
        String[] samples = new String[SAMPLES];
        for (int index = 0; index < SAMPLES; index++) {
            int count = Math.min(input.size(), 1 + index % MOST_INSERTED);
            samples[index] = new String(characters, Math.min(positions[index], input.size() - count), count);
        }
        List<Edit> edits = new ArrayList<>();
        for (int index = 0; index < Scatter.COUNT; index += 2) {
            Edit insertion = new Edit(positions[index], 0, samples[index % SAMPLES]);
            edits.add(insertion);
            edits.add(new Edit(positions[index + 1], insertion.growth(), ""));
        }
        return edits;
    }

    /** Goes round and round the edits. */
    private static final class Laps {
        private int next;

        interface Stretch {
            void run(int from, int to);
        }

        void advance(int count, Stretch stretch) {
            for (int left = count; left > 0; ) {
                int end = Math.min(Scatter.COUNT, next + left);
                stretch.run(next, end);
                left -= end - next;
                next = end & Scatter.MASK;
            }
        }
    }
}
