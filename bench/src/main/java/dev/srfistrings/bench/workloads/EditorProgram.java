package dev.srfistrings.bench.workloads;

import dev.srfistrings.bench.inputs.TraceInput;
import dev.srfistrings.bench.subjects.Document;
import dev.srfistrings.bench.subjects.Subject;
import dev.srfistrings.bench.workloads.EditorSession.Search;
import dev.srfistrings.bench.workloads.EditorSession.Step;

/** An editor: it makes each edit of a session and reads its line back, and now and then keeps a snapshot and searches. */
final class EditorProgram {
    private final Document document;
    private final Kept lines;
    private final Kept snapshots = new Kept(EditorSession.KEPT_SNAPSHOTS);

    private EditorProgram(Document document, Kept lines) {
        this.document = document;
        this.lines = lines;
    }

    static Workload of(Subject<?> subject, TraceInput trace) {
        EditorSession session = new EditorSession(trace);
        Step[] steps = session.steps.toArray(Step[]::new);
        Pass pass = kept -> {
            EditorProgram editor = new EditorProgram(subject.document(trace.start()), kept);
            long hits = 0;
            for (Step step : steps) {
                hits += editor.take(step);
            }
            kept.add(editor);
            return hits;
        };
        return Pass.checkedBy(
                pass, () -> new EditorProgram(subject.document(trace.start()), new Kept()).check(session));
    }

    /** Returns the number of hits, if the step has a search. */
    private int take(Step step) {
        document.edit(step.line(), step.column(), step.endLine(), step.endColumn(), step.inserted());
        lines.add(document.line(step.caretLine()));
        Search search = step.search();
        if (search == null) {
            return 0;
        }
        snapshots.add(document.snapshot());
        return document.count(search.word(), search.firstLine(), search.lastLine());
    }

    private void check(EditorSession session) {
        for (Step step : session.steps) {
            int place = lines.count();
            int hits = take(step);
            checkHash("the line of edit", place, step.caretLineHash(), lines.get(place));
            if (step.search() != null) {
                WrongAnswer.check(
                        "the number of hits after edit " + place, step.search().hits(), hits);
            }
        }
        int place = snapshots.count() - session.lastSnapshotHashes.size();
        for (int hash : session.lastSnapshotHashes) {
            checkHash("snapshot", place, hash, snapshots.get(place));
            place++;
        }
        WrongAnswer.check("the edited text", session.end, document.snapshot().toString());
    }

    private static void checkHash(String what, int place, int expected, Object actual) {
        if (actual.toString().hashCode() != expected) {
            throw new WrongAnswer(what + " " + place + " is not the model's");
        }
    }
}
