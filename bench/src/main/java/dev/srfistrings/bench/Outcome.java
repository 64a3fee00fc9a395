package dev.srfistrings.bench;

import java.io.Serializable;

/** What came of one {@link Case}. */
public sealed interface Outcome extends Serializable {
    /**
     * The cost of one call.
     *
     * @param errorNanos half of JMH's 99.9% confidence interval
     * @param share the part of a trace's edits that was replayed; 1 for a whole trace and for all else
     * @param isSettled whether the JIT had gone quiet when timing began
     * @param jmhJson JMH's own record of the measurement, a JSON object
     */
    record Timed(
            double nanos, double errorNanos, double bytesAllocated, double share, boolean isSettled, String jmhJson)
            implements Outcome {}

    /** The memory that one text keeps alive. */
    record Weighed(double bytesPerCodePoint) implements Outcome {}

    /** There is no figure. */
    record Refused(Cause cause, String reason) implements Outcome {
        public boolean isFault() {
            return cause == Cause.WRONG || cause == Cause.THROWS;
        }
    }

    /** The answer was right, and nothing was measured yet. Only a fork says this, and only to the harness. */
    record Checked() implements Outcome {}

    /** Why there is no figure. */
    enum Cause {
        LACKS,
        WRONG,
        THROWS,
        TOO_SLOW,
        OUT_OF_MEMORY
    }
}
