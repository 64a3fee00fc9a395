package dev.srfistrings.bench.subjects;

/** What a subject throws for an operation that it does not have. */
final class Lacking extends UnsupportedOperationException {
    private static final long serialVersionUID = 1;

    Lacking() {
        super("it has no such operation");
    }
}
