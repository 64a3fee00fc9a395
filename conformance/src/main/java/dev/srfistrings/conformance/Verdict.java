package dev.srfistrings.conformance;

import org.jspecify.annotations.Nullable;

/**
 * How a backend did on one rule.
 *
 * @param message empty for a pass, the reason if unsupported, and for a failure all that it takes to reproduce it
 * @param failure present exactly when the status is {@link Status#FAIL}
 */
public record Verdict(
        Rule rule, Status status, String message, @Nullable Failure failure) {
    /** The outcomes. */
    public enum Status {
        PASS,
        FAIL,
        /** The backend lacks the library, or this optional part of it. */
        UNSUPPORTED
    }

    /** The smallest failing call that was found, as Scheme, and what came of it. */
    public record Failure(String call, String expected, String actual) {}
}
