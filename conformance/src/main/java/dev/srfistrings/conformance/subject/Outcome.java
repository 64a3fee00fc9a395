package dev.srfistrings.conformance.subject;

import java.util.List;

/** What came of evaluating an expression. */
public sealed interface Outcome {
    /** Returns where a Java backend threw, innermost first. */
    default List<String> frames() {
        return List.of();
    }

    /** A result, as plain data. */
    record Value(Object datum) implements Outcome {}

    /** An error was signalled. */
    record Raised(String message, List<String> frames) implements Outcome {
        public Raised(String message) {
            this(message, List.of());
        }
    }

    /** A stack overflow, a crash or a hang, which is wrong even where an error is expected. */
    record Broken(String message, List<String> frames) implements Outcome {
        public Broken(String message) {
            this(message, List.of());
        }
    }

    /** The subject lacks the library, or a name in the expression. */
    record Unsupported(String reason) implements Outcome {}
}
