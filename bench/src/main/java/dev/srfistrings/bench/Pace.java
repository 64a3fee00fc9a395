package dev.srfistrings.bench;

import java.io.Serializable;

/**
 * How much time a measurement gets.
 *
 * @param sharesJvm whether all measurements of a subject are made in one JVM
 * @param forks how many JVMs repeat each measurement; 1 if they are shared
 * @param quietMillis how long the JIT must have been idle to end a warm-up
 * @param warmUpLimitMillis when a warm-up ends even so
 * @param replayMillis how long one replay may take before only a sample of the trace is replayed
 * @param timeLimitSeconds when a measurement on a small input is given up
 */
public record Pace(
        boolean sharesJvm,
        int forks,
        int quietMillis,
        int warmUpLimitMillis,
        int iterations,
        int iterationMillis,
        int replayMillis,
        int timeLimitSeconds)
        implements Serializable {
    /** For the many measurements of a quick report. */
    public static final Pace ROUGH = new Pace(true, 1, 40, 1_000, 8, 45, 100, 15);

    public static final Pace QUICK = new Pace(false, 1, 150, 4_000, 10, 100, 400, 30);
    public static final Pace FULL = new Pace(false, 3, 400, 10_000, 10, 200, 2_000, 300);

    /** Says in a sentence how the times were taken. */
    String method() {
        String where = sharesJvm
                ? "Rough figures: all measurements of a subject share one JVM"
                : "Each measurement has " + (forks == 1 ? "a JVM" : forks + " JVMs") + " of its own";
        return where + ", with G1 and a pre-touched heap; after a warm-up that waits for the JIT, JMH takes "
                + iterations + " iterations of " + iterationMillis + " ms.";
    }
}
