package dev.srfistrings.conformance;

import org.jspecify.annotations.Nullable;

/**
 * How a backend did on one rule.
 *
 * @param message empty for a pass, for a failure all that it takes to reproduce it, and otherwise the reason
 * @param failure present exactly when the status is {@link Status#FAIL} or {@link Status#KNOWN_FAILURE}
 */
public record Verdict(
        Rule rule, Status status, String message, @Nullable Failure failure) {
    /** The outcomes. */
    public enum Status {
        PASS,
        FAIL,
        /** The backend lacks the library, or this optional part of it. */
        UNSUPPORTED,
        /** The rule failed, and is among the {@link KnownFailures}. */
        KNOWN_FAILURE,
        /** The rule passed, though it is among the {@link KnownFailures}. */
        UNEXPECTED_PASS;

        /** Returns whether a run with this outcome has failed. */
        public boolean failsTheRun() {
            return this == FAIL || this == UNEXPECTED_PASS;
        }
    }

    /** The smallest failing call that was found, as Scheme, and what came of it. */
    public record Failure(String call, String expected, String actual) {}
}
