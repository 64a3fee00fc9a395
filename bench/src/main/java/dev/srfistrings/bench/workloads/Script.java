package dev.srfistrings.bench.workloads;

import dev.srfistrings.bench.inputs.Edit;
import dev.srfistrings.bench.subjects.Subject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.infra.Blackhole;

/** Edits whose strings are already of a subject's own type, and the loops that make them. */
final class Script<T> {
    private final Subject<T> subject;
    private final List<Edit> edits;
    private final int[] starts;
    private final int[] ends;
    private final T[] inserted;

    @SuppressWarnings("unchecked") // The array holds only Ts, and never leaves this class.
    Script(Subject<T> subject, List<Edit> edits) {
        this.subject = subject;
        this.edits = edits;
        starts = edits.stream().mapToInt(Edit::position).toArray();
        ends = edits.stream().mapToInt(edit -> edit.position() + edit.deleted()).toArray();
        Map<String, T> converted = new HashMap<>();
        inserted = (T[]) edits.stream()
                .map(edit -> converted.computeIfAbsent(edit.inserted(), subject::text))
                .toArray();
    }

    int length() {
        return starts.length;
    }

    void edit(Subject.Buffer<T> buffer, int from, int to) {
        for (int index = from; index < to; index++) {
            buffer.replace(starts[index], ends[index], inserted[index]);
        }
    }

    /** Returns the last version. The black hole takes each one, so each must really be made. */
    T derive(T text, int from, int to, Blackhole sink) {
        T version = text;
        for (int index = from; index < to; index++) {
            version = subject.replace(version, starts[index], ends[index], inserted[index]);
            sink.consume(version);
        }
        return version;
    }

    /** Checks the first {@code count} edits, made in place. */
    void checkEdits(String start, int count) {
        Subject.Buffer<T> buffer = subject.buffer(subject.text(start));
        edit(buffer, 0, count);
        WrongAnswer.check("the edited text", EditModel.replay(start, edits.subList(0, count)), buffer.string());
    }

    /** Checks the first {@code count} edits, and that earlier versions outlive them. */
    void checkVersions(String start, int count) {
        Blackhole sink = Sinks.create();
        T first = subject.text(start);
        T middle = derive(first, 0, count / 2, sink);
        T last = derive(middle, count / 2, count, sink);
        EditModel model = new EditModel(start, edits);
        WrongAnswer.check("the first version", start, subject.string(first));
        WrongAnswer.check("an earlier version", model.apply(edits.subList(0, count / 2)), subject.string(middle));
        WrongAnswer.check("the last version", model.apply(edits.subList(count / 2, count)), subject.string(last));
    }
}
