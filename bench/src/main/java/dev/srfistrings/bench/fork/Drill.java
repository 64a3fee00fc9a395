package dev.srfistrings.bench.fork;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.sun.management.ThreadMXBean;
import dev.srfistrings.bench.workloads.Sinks;
import dev.srfistrings.bench.workloads.Workload;
import java.lang.management.ManagementFactory;
import org.openjdk.jmh.infra.Blackhole;

/** Runs a workload outside JMH, and learns how many of its rounds make a batch. */
final class Drill {
    /** Long enough to hide the cost of starting a batch, and short enough that the JIT sees many of them. */
    private static final long BATCH_NANOS = 40_000;

    private static final int MOST_ROUNDS = 1 << 20;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final Workload workload;
    private final Blackhole sink = Sinks.create();
    private int roundsPerBatch = 1;
    private long roundsDone;
    private double nanosPerRound;
    private double bytesPerRound;
    private boolean isSettled;

    Drill(Workload workload) {
        this.workload = workload;
    }

    /** Runs for about this long, and for at least one round. */
    void runFor(int millis) {
        long startBytes = THREADS.getCurrentThreadAllocatedBytes();
        long startNanos = System.nanoTime();
        long nowNanos = startNanos;
        long rounds = 0;
        do {
            long batchStartNanos = nowNanos;
            workload.loop().run(sink, roundsPerBatch);
            nowNanos = System.nanoTime();
            rounds += roundsPerBatch;
            long batchNanos = nowNanos - batchStartNanos;
            if (batchNanos < BATCH_NANOS / 2) {
                roundsPerBatch = Math.min(MOST_ROUNDS, roundsPerBatch * 2);
            } else if (batchNanos > BATCH_NANOS * 2) {
                roundsPerBatch = Math.max(1, roundsPerBatch / 2);
            }
        } while (nowNanos - startNanos < MILLISECONDS.toNanos(millis));
        bytesPerRound = (double) (THREADS.getCurrentThreadAllocatedBytes() - startBytes) / rounds;
        roundsDone += rounds;
        nanosPerRound = (double) (nowNanos - startNanos) / rounds;
        roundsPerBatch = (int) Math.max(1, Math.min(MOST_ROUNDS, BATCH_NANOS / nanosPerRound));
    }

    Workload workload() {
        return workload;
    }

    int roundsPerBatch() {
        return roundsPerBatch;
    }

    long roundsDone() {
        return roundsDone;
    }

    /** Returns the mean of the latest run. */
    double nanosPerRound() {
        return nanosPerRound;
    }

    /** Returns what a call allocated in the latest run. */
    double bytesPerCall() {
        return bytesPerRound / workload.callsPerRound();
    }

    boolean isSettled() {
        return isSettled;
    }

    void markSettled() {
        isSettled = true;
    }
}
