package dev.srfistrings.conformance.scheme;

/** What {@code raise} or {@code error} throws, and the model where a spec demands that an error be signalled. */
public final class Raise extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Object condition;

    public Raise(String message) {
        this(message, Data.symbol("error"));
    }

    Raise(String message, Object condition) {
        super(message, null, false, false);
        this.condition = condition;
    }

    /** Returns what a {@code guard} binds for an exception. */
    static Object conditionOf(RuntimeException raised) {
        return raised instanceof Raise raise ? raise.condition : Data.symbol("error");
    }
}
