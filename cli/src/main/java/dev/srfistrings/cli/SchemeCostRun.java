package dev.srfistrings.cli;

import dev.srfistrings.bridge.costs.SchemeCosts;
import dev.srfistrings.results.CostResult;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.SweepResult;
import dev.srfistrings.results.Verdict;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The cost verdicts of outside Schemes. Another thread may read what has been found so far. */
final class SchemeCostRun {
    final List<CostResult> costs = new CopyOnWriteArrayList<>();
    final List<SweepResult> sweep = new CopyOnWriteArrayList<>();

    /** Measures one Scheme after another, since they are timed. {@code onCost} may print. */
    void judge(
            Console console,
            List<SchemeCosts> schemes,
            Predicate<String> operations,
            Predicate<String> procedures,
            Consumer<CostResult> onCost) {
        if (schemes.isEmpty()) {
            return;
        }
        int steps = schemes.stream()
                .mapToInt(scheme -> scheme.count(operations, procedures))
                .sum();
        try (Progress progress = console.progress("costs", steps)) {
            SchemeCosts.Listener listener = new SchemeCosts.Listener() {
                @Override
                public void measuring(String title) {
                    progress.working(title);
                    progress.step();
                }

                @Override
                public void found(CostResult operation) {
                    costs.add(operation);
                    progress.makeRoom();
                    onCost.accept(operation);
                }

                @Override
                public void found(SweepResult procedure) {
                    sweep.add(procedure);
                }
            };
            schemes.forEach(scheme -> scheme.judge(operations, procedures, listener));
        }
    }

    Results addTo(Results results) {
        return results.withCosts(
                        Stream.concat(results.costs().stream(), costs.stream()).toList())
                .withSweep(
                        Stream.concat(results.sweep().stream(), sweep.stream()).toList());
    }

    long count(Verdict verdict) {
        return Stream.concat(
                        costs.stream().map(CostResult::verdict), sweep.stream().map(SweepResult::verdict))
                .filter(verdict::equals)
                .count();
    }

    boolean failed() {
        return count(Verdict.EXCEEDS) > 0;
    }
}
