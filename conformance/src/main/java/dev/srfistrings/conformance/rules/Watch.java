package dev.srfistrings.conformance.rules;

import dev.srfistrings.conformance.subject.Outcome;
import dev.srfistrings.conformance.subject.Subject;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Runs one trial on a thread of its own, and turns an evaluation that never ends into a failure. */
public final class Watch {
    private record Running(Check check, String circumstances, long startNanos) {}

    private static final long POLL_MILLIS = 100;
    private static final long GRACE_MILLIS = 1000;

    /** The next size is 16 times the last, and this is four times the square of that. */
    private static final long QUADRATIC_SLOWDOWN = 1000;

    private volatile @Nullable Running running;
    private volatile boolean sizesGrow;
    private volatile long slowestNanos;
    private volatile boolean abandoned;
    private volatile boolean hasEvaluated;

    private Watch() {}

    /** A thread that hangs is interrupted, then stopped if this JVM still can, and otherwise left as a daemon. */
    public static Optional<Finding> run(Trial trial, Subject subject, long seed, Duration timeout) {
        Watch watch = new Watch();
        FutureTask<Optional<Finding>> task = new FutureTask<>(() -> trial.run(subject, seed, watch));
        Thread thread = new Thread(task, "tck-rule");
        thread.setDaemon(true);
        thread.start();
        try {
            return watch.await(task, timeout);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the TCK was interrupted", interrupted);
        } catch (ExecutionException fault) {
            throw new IllegalStateException("a fault in the TCK itself: " + fault.getCause(), fault);
        } finally {
            watch.abandoned = true;
            if (task.cancel(true)) {
                stopIfDeaf(thread);
            }
        }
    }

    /** One loop may hang many rules, and so many spinning threads would starve the rest of the run. */
    @SuppressWarnings({"deprecation", "removal"})
    private static void stopIfDeaf(Thread thread) {
        try {
            thread.join(GRACE_MILLIS);
            thread.stop();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } catch (UnsupportedOperationException | NoSuchMethodError sinceJava20) {
            // Nothing can end it, and as a daemon it does not hold up the exit.
        }
    }

    private Optional<Finding> await(FutureTask<Optional<Finding>> task, Duration timeout)
            throws InterruptedException, ExecutionException {
        while (true) {
            try {
                return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException busy) {
                Running now = running;
                if (now != null && System.nanoTime() - now.startNanos() > timeout.toNanos()) {
                    String silence = "no answer in " + timeout.toMillis() + " ms";
                    Outcome hang = sizesGrow && slowestNanos > timeout.toNanos() / QUADRATIC_SLOWDOWN
                            ? new Outcome.Unsupported(silence + ", which shorter calls show may be quadratic time")
                            : new Outcome.Broken(silence);
                    return Optional.of(new Finding(now.check(), hang, now.circumstances()));
                }
            }
        }
    }

    /** From now on, a call that times out is no hang if the earlier ones were slow enough to explain it. */
    void expectGrowingSizes() {
        sizesGrow = true;
    }

    boolean hasEvaluated() {
        return hasEvaluated;
    }

    Outcome evaluate(Subject subject, Check check) {
        if (abandoned) {
            throw new IllegalStateException("the rule has timed out");
        }
        hasEvaluated = true;
        long startNanos = System.nanoTime();
        running = new Running(check, subject.circumstances(check.edition()), startNanos);
        try {
            return subject.evaluate(check.edition(), check.expression());
        } finally {
            running = null;
            slowestNanos = Math.max(slowestNanos, System.nanoTime() - startNanos);
        }
    }
}
