package dev.srfistrings.dialects;

import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Errors that name the dialect's procedure, and not the SRFI's that did the work. */
final class Errors {
    private static final Pattern LEADING_NAME = Pattern.compile("^[^\\s:]+: ");

    private Errors() {}

    static IllegalArgumentException illegal(String procedure, String problem) {
        return new IllegalArgumentException(procedure + ": " + problem);
    }

    /** Runs {@code call}, which must not reach a user's callback: what that throws has to pass unchanged. */
    static <T> T naming(String procedure, Supplier<T> call) {
        try {
            return call.get();
        } catch (IndexOutOfBoundsException | IllegalArgumentException refusal) {
            throw renamed(procedure, refusal);
        }
    }

    static RuntimeException renamed(String procedure, RuntimeException refusal) {
        String problem = Objects.toString(refusal.getMessage(), "the backend refused an argument");
        String message = procedure + ": " + LEADING_NAME.matcher(problem).replaceFirst("");
        RuntimeException renamed = refusal instanceof IndexOutOfBoundsException
                ? new IndexOutOfBoundsException(message)
                : new IllegalArgumentException(message);
        renamed.initCause(refusal);
        return renamed;
    }
}
