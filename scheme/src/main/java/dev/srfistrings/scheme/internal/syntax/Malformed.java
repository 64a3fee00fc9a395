package dev.srfistrings.scheme.internal.syntax;

import java.util.List;
import java.util.stream.Stream;

/** A syntax error. */
public final class Malformed extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Object> irritants;
    private int line;

    public Malformed(String problem, Object... irritants) {
        super("syntax error: " + problem, null, false, false);
        this.irritants = Stream.of(irritants).map(Forms::plain).toList();
    }

    public List<Object> irritants() {
        return irritants;
    }

    public int line() {
        return line;
    }

    /** The first line given is the innermost, and stays. */
    public Malformed at(int where) {
        line = line == 0 ? where : line;
        return this;
    }
}
