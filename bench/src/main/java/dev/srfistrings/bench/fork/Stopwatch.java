package dev.srfistrings.bench.fork;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.srfistrings.bench.Case;
import dev.srfistrings.bench.Outcome;
import dev.srfistrings.bench.Pace;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Has JMH time a workload that is checked and warm. This JVM is already the fork, so JMH starts no other. */
record Stopwatch(Case work, Job job, Mailbox mailbox) {
    private static final String EARLIER_FORKS = "earlier-forks";

    /** The fewest that give a confidence interval. */
    private static final int LEAST_ITERATIONS = 3;

    Outcome time(Drill drill) throws RunnerException, IOException {
        StringBenchmark.staged = drill;
        RunResult result;
        try {
            result = withEarlierForks(new Runner(options(drill)).runSingle());
        } finally {
            StringBenchmark.staged = null;
        }
        Result<?> time = result.getPrimaryResult();
        // JMH's own count includes kilobytes of its bookkeeping, which would show in any slow call.
        if (drill.nanosPerRound() < MILLISECONDS.toNanos(job.pace().iterationMillis())) {
            drill.runFor(job.pace().iterationMillis() / 4);
        }
        return new Outcome.Timed(
                time.getScore(),
                time.getScoreError(),
                drill.bytesPerCall(),
                drill.workload().share(),
                drill.isSettled(),
                json(result));
    }

    private Options options(Drill drill) {
        Pace pace = job.pace();
        double iterationsPerRound = drill.nanosPerRound() / MILLISECONDS.toNanos(pace.iterationMillis());
        int iterations = (int) Math.max(LEAST_ITERATIONS, pace.iterations() / Math.max(1, iterationsPerRound));
        return new OptionsBuilder()
                .include(Pattern.quote(StringBenchmark.class.getName()))
                .param("subject", work.subject())
                .param("operation", work.operation().id())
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
                .verbosity(VerboseMode.SILENT)
                .build();
    }

    /** Pools the iterations of all forks so far, as JMH does with its own, and leaves them for the next. */
    private RunResult withEarlierForks(RunResult own) throws IOException {
        List<BenchmarkResult> forks = new ArrayList<>();
        if (job.repetition() > 0) {
            forks.addAll(mailbox.take(EARLIER_FORKS, RunResult.class).getBenchmarkResults());
        }
        forks.addAll(own.getBenchmarkResults());
        RunResult pooled = new RunResult(own.getParams(), forks);
        if (job.repetition() + 1 < job.pace().forks()) {
            mailbox.put(EARLIER_FORKS, pooled);
        }
        return pooled;
    }

    private static String json(RunResult result) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ResultFormatFactory.getInstance(ResultFormatType.JSON, new PrintStream(bytes, true, UTF_8))
                .writeOut(List.of(result));
        String array = bytes.toString(UTF_8);
        return array.substring(array.indexOf('{'), array.lastIndexOf('}') + 1);
    }
}
