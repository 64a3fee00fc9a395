package dev.srfistrings.bench.fork;

import dev.srfistrings.bench.plan.Outcome;
import dev.srfistrings.bench.plan.Outcome.Cause;
import dev.srfistrings.bench.plan.Outcome.Refused;
import dev.srfistrings.bench.workloads.WrongAnswer;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.RunnerException;

/** Turns whatever a subject throws into the reason why it has no figure. */
final class Refusals {
    private static final int MOST_REASON_UNITS = 200;

    private Refusals() {}

    static Outcome guard(Callable<Outcome> trial) {
        try {
            return trial.call();
        } catch (RunnerException e) {
            // JMH lists what the benchmark threw as suppressed by the cause.
            Throwable cause = e.getCause() == null ? e : e.getCause();
            return refuse(cause.getSuppressed().length > 0 ? cause.getSuppressed()[0] : cause);
        } catch (Exception | LinkageError | AssertionError | VirtualMachineError e) {
            return refuse(e);
        }
    }

    private static Refused refuse(Throwable thrown) {
        if (thrown instanceof WrongAnswer) {
            return new Refused(Cause.WRONG, "wrong answer: " + thrown.getMessage());
        }
        if (thrown instanceof UnsupportedOperationException) {
            String detail = thrown.getMessage() == null ? "" : ": " + shorten(thrown.getMessage());
            return new Refused(Cause.LACKS, "lacks the operation" + detail);
        }
        if (thrown instanceof OutOfMemoryError) {
            return new Refused(Cause.OUT_OF_MEMORY, "ran out of memory");
        }
        return new Refused(Cause.THROWS, "throws " + shorten(thrown.toString()));
    }

    /** A message may quote the whole text. */
    private static String shorten(String message) {
        return message.length() <= MOST_REASON_UNITS
                ? message
                : message.substring(0, message.offsetByCodePoints(MOST_REASON_UNITS, -1)) + "...";
    }
}
