package dev.srfistrings.conformance.subject;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Asks a backend something outside any rule. If it throws or hangs there, the rules will say what is wrong with it. */
public final class Patience {
    private Patience() {}

    /** Returns the probe's answer, or {@code otherwise} if it throws or outlasts the limit. */
    public static <T> T ask(Callable<T> probe, Duration limit, T otherwise) {
        FutureTask<T> task = new FutureTask<>(probe);
        Thread thread = new Thread(task, "tck-probe");
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException | TimeoutException faulty) {
            task.cancel(true);
            return otherwise;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return otherwise;
        }
    }
}
