package dev.srfistrings.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.srfistrings.bench.plan.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.util.ListStatistics;

/**
 * Makes one figure of what several forks measured. The best iteration counts, since a busy neighbour only ever adds time, and
 * may do so for the whole of a fork. How far the forks' best iterations differ gives the error.
 */
final class Pooling {
    /** One fork cannot show how far another would differ, so it gets about the most that forks do on a shared machine. */
    private static final double ONE_FORK_RELATIVE_ERROR = 0.4;

    /** A few forks may agree by chance, more closely than any two runs do. */
    private static final double LEAST_RELATIVE_ERROR = 0.03;

    /** One slow fork says little about the best one. With no limit, it would make a tie of any ratio. */
    private static final double MOST_RELATIVE_ERROR = 0.5;

    private static final double CONFIDENCE = 0.95;
    private static final int MEDIAN = 50;

    private Pooling() {}

    static Outcome.Timed of(List<Outcome.Sample> samples) {
        List<BenchmarkResult> forks = samples.stream()
                .flatMap(sample -> sample.result().getBenchmarkResults().stream())
                .toList();
        RunResult pooled = new RunResult(samples.get(0).result().getParams(), forks);
        // The best iteration is one that no collection fell in, so their share is put back.
        double[] nanos = samples.stream()
                .mapToDouble(sample ->
                        sample.result().getPrimaryResult().getStatistics().getMin() * (1 + sample.pausedShare()))
                .toArray();
        return new Outcome.Timed(
                best(nanos),
                error(nanos),
                median(samples.stream()
                        .mapToDouble(Outcome.Sample::bytesAllocated)
                        .toArray()),
                samples.stream().mapToDouble(Outcome.Sample::share).min().orElseThrow(),
                2 * samples.stream().filter(Outcome.Sample::isSettled).count() > samples.size(),
                samples.stream().allMatch(Outcome.Sample::isPractised),
                samples.size(),
                profile(pooled),
                json(pooled));
    }

    /** Returns half the confidence interval between forks. Iterations of one fork agree far better, and prove little. */
    static double error(double[] nanosByFork) {
        double best = best(nanosByFork);
        if (nanosByFork.length < 3) {
            return ONE_FORK_RELATIVE_ERROR * best;
        }
        double error = new ListStatistics(nanosByFork).getMeanErrorAt(CONFIDENCE);
        return Math.min(MOST_RELATIVE_ERROR * best, Math.max(LEAST_RELATIVE_ERROR * best, error));
    }

    private static double best(double[] nanos) {
        return Arrays.stream(nanos).min().orElseThrow();
    }

    private static double median(double[] values) {
        return new ListStatistics(values).getPercentile(MEDIAN);
    }

    private static List<String> profile(RunResult pooled) {
        List<String> lines = new ArrayList<>();
        for (Result<?> result : pooled.getSecondaryResults().values()) {
            if (Double.isNaN(result.getScore())) {
                lines.add(result.getLabel() + ":");
                result.extendedInfo().strip().lines().forEach(line -> lines.add("  " + line));
            } else {
                lines.add(String.format(
                        Locale.ROOT, "%s: %,.3f %s", result.getLabel(), result.getScore(), result.getScoreUnit()));
            }
        }
        return lines;
    }

    private static String json(RunResult result) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ResultFormatFactory.getInstance(ResultFormatType.JSON, new PrintStream(bytes, true, UTF_8))
                .writeOut(List.of(result));
        String array = bytes.toString(UTF_8);
        return array.substring(array.indexOf('{'), array.lastIndexOf('}') + 1);
    }
}
