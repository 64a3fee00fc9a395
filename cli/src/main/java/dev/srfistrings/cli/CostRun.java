package dev.srfistrings.cli;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Growth;
import dev.srfistrings.costs.CostJudge;
import dev.srfistrings.costs.Finding;
import dev.srfistrings.costs.Finding.Bytes;
import dev.srfistrings.costs.Finding.OperationCost;
import dev.srfistrings.costs.Finding.ProcedureCost;
import dev.srfistrings.costs.Finding.StorageUse;
import dev.srfistrings.costs.JudgeException;
import dev.srfistrings.files.InputException;
import dev.srfistrings.results.Bound;
import dev.srfistrings.results.Calls;
import dev.srfistrings.results.CostResult;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.StorageResult;
import dev.srfistrings.results.SweepResult;
import dev.srfistrings.results.Verdict;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The cost judge's findings, by the name of each backend in the order of judging. */
record CostRun(Map<String, List<Finding>> findings) {
    /** Hears of each backend's findings as they come, on any thread. */
    interface Watcher {
        default void found(String backend, Finding finding) {}

        default void finished(String backend) {}
    }

    /** Judges the backends side by side, which changes no count. It shows progress and prints no results. */
    static CostRun judge(Console console, List<Backend> backends, ClasspathOption classpath) {
        return judge(console, backends, classpath, finding -> true, new Watcher() {});
    }

    static CostRun judge(
            Console console,
            List<Backend> backends,
            ClasspathOption classpath,
            Predicate<Finding> wanted,
            Watcher watcher) {
        CostJudge judge = new CostJudge(classpath.forkEntries());
        ExecutorService threads =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors() + 1);
        try (Progress progress = console.progress("costs", 100L * backends.size())) {
            Map<String, CompletableFuture<List<Finding>>> pending = new LinkedHashMap<>();
            for (Backend backend : backends) {
                String name = backend.name();
                pending.put(
                        name,
                        CompletableFuture.supplyAsync(() -> judge(judge, name, wanted, progress, watcher), threads));
            }
            Map<String, List<Finding>> findings = new LinkedHashMap<>();
            pending.forEach((name, future) -> findings.put(name, future.join()));
            return new CostRun(findings);
        } catch (CompletionException e) {
            throw e.getCause() instanceof JudgeException cause
                    ? new InputException(String.valueOf(cause.getMessage()), cause)
                    : e;
        } finally {
            threads.shutdownNow();
        }
    }

    /** Returns the results with these costs, sweep and storage. */
    Results addTo(Results results) {
        return results.withCosts(rows(OperationCost.class, CostRun::costRow))
                .withSweep(rows(ProcedureCost.class, CostRun::sweepRow))
                .withStorage(rows(StorageUse.class, CostRun::storageRow));
    }

    /** Says whether the exit code must be 1. */
    boolean failed(boolean strict) {
        return findings.values().stream().flatMap(List::stream).anyMatch(finding -> fails(finding, strict));
    }

    static boolean fails(Finding finding, boolean strict) {
        return switch (finding.verdict()) {
            case EXCEEDS, FAILED -> true;
            case HOLDS, INCONCLUSIVE -> strict && finding instanceof OperationCost cost && cost.exceedsRequired();
        };
    }

    static <F extends Finding> List<F> only(Class<F> kind, List<Finding> findings) {
        return findings.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private static List<Finding> judge(
            CostJudge judge, String backend, Predicate<Finding> wanted, Progress progress, Watcher watcher) {
        List<Finding> findings = judge.judge(backend, wanted, new CostJudge.Listener() {
            private int shownPercent;

            @Override
            public void measuring(String title, int percentDone) {
                progress.working(backend + " " + title);
                for (; shownPercent < percentDone; shownPercent++) {
                    progress.step();
                }
            }

            @Override
            public void found(Finding finding) {
                progress.makeRoom();
                watcher.found(backend, finding);
            }
        });
        progress.makeRoom();
        watcher.finished(backend);
        return findings;
    }

    private <F extends Finding, R> List<R> rows(Class<F> kind, BiFunction<String, F, R> toRow) {
        return findings.entrySet().stream()
                .flatMap(backend ->
                        only(kind, backend.getValue()).stream().map(finding -> toRow.apply(backend.getKey(), finding)))
                .toList();
    }

    private static CostResult costRow(String backend, OperationCost cost) {
        return new CostResult(
                backend,
                cost.operationName(),
                cost.amortised() ? Calls.AMORTISED : Calls.WORST,
                bound(cost.required()),
                bound(cost.declared()),
                bound(cost.measured()),
                verdict(cost),
                cost.reason(),
                cost.shape(),
                cost.steps().stream()
                        .map(count -> new CostResult.Count(count.size(), count.steps()))
                        .toList());
    }

    private static SweepResult sweepRow(String backend, ProcedureCost cost) {
        return new SweepResult(
                backend, cost.library(), cost.procedure(), bound(cost.measured()), verdict(cost), cost.reason());
    }

    private static StorageResult storageRow(String backend, StorageUse use) {
        Bytes bytes = use.bytes();
        return new StorageResult(
                backend,
                use.library(),
                use.procedure(),
                use.copy() ? "copy" : "slice",
                bytes == null ? null : bytes.kept(),
                bytes == null ? null : bytes.allowed(),
                verdict(use),
                use.reason());
    }

    private static @Nullable Bound bound(@Nullable Growth growth) {
        return growth == null ? null : Bound.valueOf(growth.name());
    }

    /** The file has no verdict for a backend that threw; its reason says so. */
    private static Verdict verdict(Finding finding) {
        return switch (finding.verdict()) {
            case HOLDS -> Verdict.HOLDS;
            case EXCEEDS -> Verdict.EXCEEDS;
            case INCONCLUSIVE, FAILED -> Verdict.INCONCLUSIVE;
        };
    }
}
