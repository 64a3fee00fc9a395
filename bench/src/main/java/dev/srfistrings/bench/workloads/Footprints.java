package dev.srfistrings.bench.workloads;

import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.subjects.Subject;
import org.openjdk.jol.info.GraphStats;

/** Weighs a text with JOL. */
public final class Footprints {
    private Footprints() {}

    /**
     * Returns what a text adds to the heap when another is already there. So whatever all texts share, such as their
     * backend or an empty array, is not counted.
     */
    public static <T> double bytesPerCodePoint(Subject<T> subject, TextInput input) {
        T text = subject.text(input.content());
        T other = subject.text(Comparisons.withLastChanged(input));
        long bytes = GraphStats.parseInstance(text, other).totalSize()
                - GraphStats.parseInstance(new Object[] {other}).totalSize();
        // Last, because a subject may remember its conversion to a string.
        WrongAnswer.check("the text", input.content(), subject.string(text));
        return (double) bytes / input.size();
    }
}
