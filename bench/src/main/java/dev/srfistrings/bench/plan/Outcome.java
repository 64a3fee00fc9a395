package dev.srfistrings.bench.plan;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.RunResult;

/** What came of one {@link Case}. */
public sealed interface Outcome extends Serializable {
    /**
     * The cost of one call.
     *
     * @param errorNanos half of the 95% confidence interval between forks
     * @param share the part of a trace's edits that was replayed; 1 for a whole trace and for all else
     * @param isSettled whether the JIT had gone quiet when timing began
     * @param isPractised whether the subject had been used broadly before
     * @param profile what the profilers found, line by line
     * @param jmhJson JMH's own record of the measurement, a JSON object
     */
    record Timed(
            double nanos,
            double errorNanos,
            double bytesAllocated,
            double share,
            boolean isSettled,
            boolean isPractised,
            int forks,
            List<String> profile,
            String jmhJson)
            implements Outcome {}

    /** The memory that one text keeps alive, and that its words do if the subject can cut them. */
    record Weighed(double bytesPerCodePoint, @Nullable Double wordsBytesPerCodePoint) implements Outcome {}

    /** There is no figure. */
    record Refused(Cause cause, String reason) implements Outcome {
        public boolean isFault() {
            return cause == Cause.WRONG || cause == Cause.THROWS;
        }
    }

    /**
     * What one fork timed. Only a fork says this, and only to the harness, which pools them.
     *
     * @param pausedShare the part of the time for which the collector stopped the calls
     */
    record Sample(
            RunResult result,
            double pausedShare,
            double bytesAllocated,
            double share,
            boolean isSettled,
            boolean isPractised)
            implements Outcome {}

    /** Why there is no figure. */
    enum Cause {
        LACKS,
        WRONG,
        THROWS,
        TOO_SLOW,
        OUT_OF_MEMORY
    }
}
