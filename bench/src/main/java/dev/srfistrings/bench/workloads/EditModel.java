package dev.srfistrings.bench.workloads;

import dev.srfistrings.bench.inputs.Edit;
import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.inputs.TraceInput;
import java.util.Arrays;
import java.util.List;

/** The model of edits: the characters before the last edit at one end of an array, and the rest at the other. */
final class EditModel {
    private final int[] characters;
    private int gapStart;
    private int gapEnd;

    /** Makes a model with room for all of {@code edits}. */
    EditModel(String start, List<Edit> edits) {
        int[] initial = start.codePoints().toArray();
        int room = edits.stream().mapToInt(edit -> edit.inserted().length()).sum();
        characters = Arrays.copyOf(initial, initial.length + room);
        gapStart = initial.length;
        gapEnd = characters.length;
    }

    /** Returns the text in which a trace ends, or a space if it ends empty. */
    static TextInput end(TraceInput trace) {
        String end = replay(trace.start(), trace.edits());
        return new TextInput(trace.name(), end.isEmpty() ? " " : end);
    }

    static String replay(String start, List<Edit> edits) {
        return new EditModel(start, edits).apply(edits);
    }

    /** Makes the edits, and returns the text after them. */
    String apply(List<Edit> edits) {
        for (Edit edit : edits) {
            moveGap(edit.position());
            gapEnd += edit.deleted();
            edit.inserted().codePoints().forEachOrdered(ch -> characters[gapStart++] = ch);
        }
        return new String(characters, 0, gapStart) + new String(characters, gapEnd, characters.length - gapEnd);
    }

    private void moveGap(int position) {
        int distance = position - gapStart;
        if (distance < 0) {
            System.arraycopy(characters, position, characters, gapEnd + distance, -distance);
        } else {
            System.arraycopy(characters, gapEnd, characters, gapStart, distance);
        }
        gapStart += distance;
        gapEnd += distance;
    }
}
