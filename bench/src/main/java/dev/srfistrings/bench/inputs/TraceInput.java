package dev.srfistrings.bench.inputs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A text, and at least one edit to replay on it. The edits are kept in arrays, which reach a fork quickly. */
public final class TraceInput implements Input {
    private static final long serialVersionUID = 1;

    private final String name;
    private final String start;
    private final int[] positions;
    private final int[] deleted;
    private final String[] inserted;
    private final int size;

    public TraceInput(String name, String start, List<Edit> edits) {
        if (edits.isEmpty()) {
            throw new IllegalArgumentException(name + " has no edits to measure");
        }
        this.name = name;
        this.start = start;
        positions = edits.stream().mapToInt(Edit::position).toArray();
        deleted = edits.stream().mapToInt(Edit::deleted).toArray();
        inserted = edits.stream().map(edit -> edit.inserted().intern()).toArray(String[]::new);
        size = start.codePointCount(0, start.length())
                + edits.stream().mapToInt(Edit::growth).sum();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean hasAstral() {
        return Stream.concat(Stream.of(start), Arrays.stream(inserted))
                .anyMatch(string -> string.codePointCount(0, string.length()) < string.length());
    }

    /** Returns the text before the first edit. */
    public String start() {
        return start;
    }

    /** Returns the edits in a new list. */
    public List<Edit> edits() {
        return IntStream.range(0, positions.length)
                .mapToObj(index -> new Edit(positions[index], deleted[index], inserted[index]))
                .toList();
    }
}
