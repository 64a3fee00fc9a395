package dev.srfistrings.bench.fork;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.srfistrings.bench.plan.Case;
import dev.srfistrings.bench.plan.Outcome;
import dev.srfistrings.bench.plan.Pace;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Has JMH time a workload that is checked and warm. This JVM is already the fork, so JMH starts no other unless a profiler must. */
record Stopwatch(Case work, Job job, Mailbox mailbox) {
    /** The fewest for which JMH gives an interval. */
    private static final int LEAST_ITERATIONS = 3;

    Outcome time(Drill drill) throws RunnerException, IOException {
        ChainedOptionsBuilder options = options(drill);
        job.profilers().configs().forEach(config -> options.addProfiler(config.getKlass(), config.getOpts()));
        if (job.profilers().needOwnJvm()) {
            mailbox.put(Stage.ORDER, new Stage.Order(work, drill.roundsPerBatch()));
            options.forks(1).jvmArgsAppend("-D" + Stage.MAILBOX_PROPERTY + "=" + mailbox.folder());
        }
        Stage.ready = new Stage(drill.workload().loop(), drill.roundsPerBatch());
        long startPausedMillis = pausedMillis();
        long startNanos = System.nanoTime();
        RunResult result;
        try {
            result = new Runner(options.build()).runSingle();
        } finally {
            Stage.ready = null;
        }
        double pausedShare =
                (double) MILLISECONDS.toNanos(pausedMillis() - startPausedMillis) / (System.nanoTime() - startNanos);
        // JMH's own count includes kilobytes of its bookkeeping, which would show in any slow call.
        if (drill.nanosPerRound() < MILLISECONDS.toNanos(job.pace().iterationMillis())) {
            drill.runFor(job.pace().iterationMillis());
        }
        return new Outcome.Sample(
                result,
                pausedShare,
                drill.bytesPerCall(),
                drill.workload().share(),
                drill.isSettled(),
                job.practises());
    }

    private static long pausedMillis() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(collector -> collector.getCollectionTime())
                .sum();
    }

    private ChainedOptionsBuilder options(Drill drill) {
        Pace pace = job.pace();
        double iterationsPerRound = drill.nanosPerRound() / MILLISECONDS.toNanos(pace.iterationMillis());
        int iterations = (int) Math.max(LEAST_ITERATIONS, pace.iterations() / Math.max(1, iterationsPerRound / 2));
        return new OptionsBuilder()
                .include("^dev\\.srfistrings\\.bench\\.jmh\\.\\w+\\."
                        + work.operation().methodName() + "$")
                .param("subject", work.subject())
                .param("input", work.input().name())
                .param("size", Integer.toString(work.input().size()))
                .operationsPerInvocation(
                        drill.roundsPerBatch() * drill.workload().callsPerRound())
                .forks(0)
                .warmupIterations(iterationsPerRound > 1 ? 0 : 1)
                .warmupTime(TimeValue.milliseconds(pace.iterationMillis()))
                .measurementIterations(iterations)
                .measurementTime(TimeValue.milliseconds(pace.iterationMillis()))
                .syncIterations(false)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }
}
