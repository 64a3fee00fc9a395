package dev.srfistrings.cli.timing;

import dev.srfistrings.bench.ForkOptions;
import dev.srfistrings.bench.Harness;
import dev.srfistrings.bench.plan.Case;
import dev.srfistrings.bench.plan.Outcome;
import dev.srfistrings.bench.plan.Plan;
import dev.srfistrings.bench.plan.Profilers;
import dev.srfistrings.bench.summary.BenchRows;
import dev.srfistrings.bench.summary.BenchSubjects;
import dev.srfistrings.cli.console.Console;
import dev.srfistrings.cli.console.Progress;
import dev.srfistrings.cli.options.ClasspathOption;
import dev.srfistrings.files.InputException;
import dev.srfistrings.results.Results;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/** Runs a plan of benchmarks with progress on standard error. */
public final class BenchRun {
    private final Console console;
    private final ClasspathOption classpath;
    private final ForkOptions options;
    private final Map<Case, Outcome> outcomes = new LinkedHashMap<>();

    public BenchRun(Console console, ClasspathOption classpath) {
        this(console, classpath, List.of(), false, Profilers.NONE);
    }

    public BenchRun(
            Console console,
            ClasspathOption classpath,
            List<String> jvmArguments,
            boolean mixesBackends,
            Profilers profilers) {
        this.console = console;
        this.classpath = classpath;
        options = new ForkOptions(classpath.forkEntries(), jvmArguments, mixesBackends, profilers);
    }

    /**
     * Returns {@code base} with the plan's measurements and subjects.
     *
     * @param soFar receives the results each time that a subject has been run
     */
    public Results measure(Plan plan, Results base, Consumer<Results> soFar) {
        Results described = base.withSubjects(BenchSubjects.describe(plan, classpath.backends()));
        long steps = plan.cases().stream()
                .mapToLong(work -> Harness.starts(work, plan.pace()))
                .sum();
        try (Progress progress = console.progress("Benchmarks", Math.max(1, steps))) {
            Harness.run(plan, options, new Harness.Listener() {
                @Override
                public void started(Case work) {
                    progress.working(work.toString());
                    if (Harness.starts(work, plan.pace()) > 0) {
                        progress.step();
                    }
                }

                @Override
                public void finished(Case work, Outcome outcome) {
                    outcomes.put(work, outcome);
                    if (work.isPossible()) {
                        soFar.accept(BenchRows.addTo(described, plan, outcomes));
                    }
                }

                /** Whoever passes a flag to the JVM wants to see what it prints. */
                @Override
                public void forkPrinted(String output) {
                    if (!options.jvmArguments().isEmpty()) {
                        output.lines()
                                .filter(line -> !line.startsWith("WARNING: Using incubator modules"))
                                .forEach(console.err()::println);
                    }
                }
            });
        } catch (Harness.ForkRefused e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        } catch (IOException e) {
            throw new InputException("the benchmarks cannot be run: " + e, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the benchmarks were interrupted");
        }
        outcomes.forEach((work, outcome) -> {
            if (work.isOfBackend() && outcome instanceof Outcome.Refused refused && refused.isFault()) {
                console.warn(work + ": " + refused.reason());
            }
        });
        return BenchRows.addTo(described, plan, outcomes);
    }

    Map<Case, Outcome> outcomes() {
        return Collections.unmodifiableMap(outcomes);
    }

    /** Returns JMH's own JSON for all that has been timed. */
    public String jmhJson() {
        return Harness.jmhJson(outcomes.values());
    }

    /** Returns whether a backend gave a wrong answer or threw. A peer that does so fails nothing. */
    public boolean backendFailed() {
        return outcomes.entrySet().stream()
                .anyMatch(entry -> entry.getKey().isOfBackend()
                        && entry.getValue() instanceof Outcome.Refused refused
                        && refused.isFault());
    }
}
