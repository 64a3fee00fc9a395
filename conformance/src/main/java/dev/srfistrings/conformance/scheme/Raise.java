package dev.srfistrings.conformance.scheme;

/** An error that has to be signalled: by {@code error}, or by the model where a spec demands one. */
public final class Raise extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Raise(String message) {
        super(message, null, false, false);
    }
}
