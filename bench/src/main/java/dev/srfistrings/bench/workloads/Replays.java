package dev.srfistrings.bench.workloads;

import dev.srfistrings.bench.inputs.Edit;
import dev.srfistrings.bench.inputs.TraceInput;
import dev.srfistrings.bench.subjects.Subject;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Replays of a trace. A subject that copies the text on each edit would need minutes for all of it, so there are
 * samples too: the first edits of each of several equal stretches, each begun from the text as it then stood.
 */
public final class Replays<T> {
    /** Each sample has this many times the edits of the one before. */
    public static final int GROWTH = 4;

    private static final int MOST_STRETCHES = 16;
    private static final int MOST_KEPT_CHARACTERS = 1 << 23;
    private static final int LEAST_EDITS_PER_STRETCH = 16;

    private final Subject<T> subject;
    private final boolean keepsVersions;
    private final Stretch whole;
    private final List<Stretch> stretches = new ArrayList<>();

    private record Stretch(String start, List<Edit> edits) {}

    Replays(Subject<T> subject, TraceInput trace, boolean keepsVersions) {
        this.subject = subject;
        this.keepsVersions = keepsVersions;
        List<Edit> edits = trace.edits();
        whole = new Stretch(trace.start(), edits);
        int affordable = MOST_KEPT_CHARACTERS
                / Math.max(1, Math.max(trace.size(), trace.start().length()));
        int count = Math.max(1, Math.min(MOST_STRETCHES, affordable));
        int length = Math.max(1, edits.size() / count);
        EditModel model = new EditModel(trace.start(), edits);
        // The stretches begin half a length in, so that their texts have the mean size of the whole replay.
        for (int done = 0, from = length / 2; from < edits.size(); done = from, from += length) {
            String start = model.apply(edits.subList(done, from));
            stretches.add(new Stretch(start, edits.subList(from, Math.min(edits.size(), from + length))));
        }
    }

    Workload smallest() {
        int divisor = 1;
        while (stretches.get(0).edits.size() / (divisor * GROWTH) >= LEAST_EDITS_PER_STRETCH) {
            divisor *= GROWTH;
        }
        return sample(divisor);
    }

    private Workload sample(int divisor) {
        int most = stretches.get(0).edits.size() / divisor;
        List<Replay> replays = divisor == 1
                ? List.of(new Replay(whole, whole.edits.size()))
                : stretches.stream().map(stretch -> new Replay(stretch, most)).toList();
        int calls = replays.stream().mapToInt(replay -> replay.script.length()).sum();
        return new Workload(
                () -> replays.forEach(Replay::check),
                (sink, rounds) -> {
                    for (int round = 0; round < rounds; round++) {
                        replays.forEach(replay -> replay.run(sink));
                    }
                },
                calls,
                (double) calls / whole.edits.size(),
                divisor == 1 ? null : () -> sample(divisor / GROWTH));
    }

    private final class Replay {
        private final String start;
        private final T text;
        private final Script<T> script;

        Replay(Stretch stretch, int mostEdits) {
            start = stretch.start;
            text = subject.text(start);
            script = new Script<>(subject, stretch.edits.subList(0, Math.min(mostEdits, stretch.edits.size())));
        }

        void check() {
            if (keepsVersions) {
                script.checkVersions(start, script.length());
            } else {
                script.checkEdits(start, script.length());
            }
        }

        void run(Blackhole sink) {
            if (keepsVersions) {
                script.derive(text, 0, script.length(), sink);
            } else {
                Subject.Buffer<T> buffer = subject.buffer(text);
                script.edit(buffer, 0, script.length());
                sink.consume(buffer);
            }
        }
    }
}
