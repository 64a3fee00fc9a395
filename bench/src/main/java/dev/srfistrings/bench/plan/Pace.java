package dev.srfistrings.bench.plan;

import java.io.Serializable;

/**
 * How much time a measurement gets.
 *
 * @param sharesJvm whether a subject's programs and everyday work on one input share their JVMs, and so do its single
 *     operations; otherwise only everyday work does
 * @param forks how many JVMs repeat each measurement but those of programs
 * @param programForks how many repeat that of a program, since advice rests on it
 * @param quietMillis how long the JIT must have been idle to end a warm-up
 * @param warmUpLimitMillis when a warm-up ends even so
 * @param replayMillis how long one replay may take before only a sample of the trace is replayed
 * @param timeLimitSeconds when a measurement on a small input is given up
 */
public record Pace(
        boolean sharesJvm,
        int forks,
        int programForks,
        int quietMillis,
        int warmUpLimitMillis,
        int iterations,
        int iterationMillis,
        int replayMillis,
        int timeLimitSeconds)
        implements Serializable {
    public static final Pace QUICK_REPORT = new Pace(true, 1, 3, 30, 5_000, 10, 6, 100, 30);
    public static final Pace FULL_REPORT = new Pace(true, 3, 5, 40, 5_000, 16, 6, 400, 120);
    public static final Pace ADVICE = new Pace(true, 5, 5, 50, 5_000, 50, 6, 100, 60);
    public static final Pace QUICK = new Pace(false, 3, 3, 80, 6_000, 25, 8, 400, 60);
    public static final Pace FULL = new Pace(false, 7, 7, 400, 10_000, 50, 20, 2_000, 300);

    public int forksOf(Operation operation) {
        return operation.family() == Operation.Family.PROGRAM ? programForks : forks;
    }

    /** Returns this pace with no trace ever sampled. */
    public Pace withWholeTraces() {
        return new Pace(
                sharesJvm,
                forks,
                programForks,
                quietMillis,
                warmUpLimitMillis,
                iterations,
                iterationMillis,
                Integer.MAX_VALUE,
                timeLimitSeconds);
    }

    /** Says in a sentence how the times were taken. */
    String method() {
        String count = forks == programForks
                ? "Each time comes from " + forks + " JVMs"
                : "A program's time comes from " + programForks + " JVMs and any other from " + forks;
        return count + ", the subjects taking turns, with G1 and a pre-touched heap; each JVM first uses its subject"
                + " broadly" + (sharesJvm ? " and then serves several operations" : "")
                + ", and after a warm-up that waits for the JIT, JMH takes " + iterations + " iterations of "
                + iterationMillis + " ms. The best of them all counts.";
    }
}
