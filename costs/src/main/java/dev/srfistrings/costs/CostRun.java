package dev.srfistrings.costs;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Cost;
import dev.srfistrings.api.Growth;
import dev.srfistrings.api.Operation;
import dev.srfistrings.costs.findings.Finding;
import dev.srfistrings.costs.findings.Finding.OperationCost;
import dev.srfistrings.costs.findings.Finding.ProcedureCost;
import dev.srfistrings.costs.findings.Finding.StorageUse;
import dev.srfistrings.results.Calls;
import dev.srfistrings.results.CostResult;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.Steps;
import dev.srfistrings.results.Verdict;
import dev.srfistrings.results.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The cost judge's findings, by the name of each backend in the order of judging. */
public record CostRun(Map<String, List<Finding>> findings) {
    /** The steps of progress for each backend. */
    public static final int STEPS = 100;

    /** Hears of each backend's findings as they come, on any thread. */
    public interface Watcher {
        default void found(String backend, Finding finding) {}

        default void finished(String backend) {}
    }

    /**
     * Judges the backends side by side, which changes no count.
     *
     * @throws JudgeException if one cannot be measured at all
     */
    public static CostRun judge(
            CostJudge judge, List<String> backends, Predicate<Finding> wanted, Steps steps, Watcher watcher) {
        ExecutorService threads =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors() + 1);
        try {
            Map<String, CompletableFuture<List<Finding>>> pending = new LinkedHashMap<>();
            for (String name : backends) {
                pending.put(
                        name,
                        CompletableFuture.supplyAsync(() -> judgeOne(judge, name, wanted, steps, watcher), threads));
            }
            Map<String, List<Finding>> findings = new LinkedHashMap<>();
            pending.forEach((name, future) -> findings.put(name, future.join()));
            return new CostRun(findings);
        } catch (CompletionException e) {
            throw e.getCause() instanceof JudgeException cause ? cause : e;
        } finally {
            threads.shutdownNow();
        }
    }

    /** Returns the rows of what a backend declares of the costs that the SRFIs bound, with nothing measured. */
    public static List<CostResult> declaredReads(Backend backend) {
        return Stream.of(Operation.LENGTH, Operation.REF_RANDOM)
                .map(operation -> new CostResult(
                        backend.name(),
                        Words.of(operation),
                        Calls.WORST,
                        Growth.CONSTANT,
                        backend.costs()
                                .getOrDefault(operation, Cost.always(Growth.LINEAR))
                                .worst(),
                        null,
                        Verdict.INCONCLUSIVE,
                        null,
                        null,
                        List.of()))
                .toList();
    }

    /** Returns the results with these costs, sweep and storage. */
    public Results addTo(Results results) {
        return results.withCosts(rows(OperationCost.class, OperationCost::row))
                .withSweep(rows(ProcedureCost.class, ProcedureCost::row))
                .withStorage(rows(StorageUse.class, StorageUse::row));
    }

    /** Says whether the exit code must be 1. */
    public boolean failed(boolean strict) {
        return findings.values().stream().flatMap(List::stream).anyMatch(finding -> finding.fails(strict));
    }

    private static List<Finding> judgeOne(
            CostJudge judge, String backend, Predicate<Finding> wanted, Steps steps, Watcher watcher) {
        List<Finding> findings = judge.judge(backend, wanted, new CostJudge.Listener() {
            private int shownPercent;

            @Override
            public void measuring(String title, int percentDone) {
                steps.working(backend + " " + title);
                for (; shownPercent < percentDone; shownPercent++) {
                    steps.step();
                }
            }

            @Override
            public void found(Finding finding) {
                watcher.found(backend, finding);
            }
        });
        watcher.finished(backend);
        return findings;
    }

    private <F extends Finding, R> List<R> rows(Class<F> kind, BiFunction<F, String, R> toRow) {
        return findings.entrySet().stream()
                .flatMap(backend -> Finding.only(kind, backend.getValue()).stream()
                        .map(finding -> toRow.apply(finding, backend.getKey())))
                .toList();
    }
}
