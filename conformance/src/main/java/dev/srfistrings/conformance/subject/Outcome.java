package dev.srfistrings.conformance.subject;

import java.util.List;
import org.jspecify.annotations.Nullable;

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

    /**
     * The subject cannot take the expression.
     *
     * @param lackedName the name in it that a Scheme does not have, if that is why
     */
    record Unsupported(String reason, @Nullable String lackedName) implements Outcome {
        public Unsupported(String reason) {
            this(reason, null);
        }
    }
}
