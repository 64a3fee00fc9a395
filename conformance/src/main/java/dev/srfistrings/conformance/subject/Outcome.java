package dev.srfistrings.conformance.subject;

/** What came of evaluating an expression. */
public sealed interface Outcome {
    /** A result, as plain data. */
    record Value(Object datum) implements Outcome {}

    /** An error was signalled. */
    record Raised(String message) implements Outcome {}

    /** A stack overflow, a crash or a hang, which is wrong even where an error is expected. */
    record Broken(String message) implements Outcome {}

    /** The subject lacks the library, or a name in the expression. */
    record Unsupported(String reason) implements Outcome {}
}
