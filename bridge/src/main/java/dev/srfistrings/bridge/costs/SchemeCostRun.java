package dev.srfistrings.bridge.costs;

import dev.srfistrings.results.CostResult;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.Steps;
import dev.srfistrings.results.SweepResult;
import dev.srfistrings.results.Verdict;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The cost verdicts of outside Schemes. Another thread may read what has been found so far. */
public final class SchemeCostRun {
    final List<CostResult> costs = new CopyOnWriteArrayList<>();
    final List<SweepResult> sweep = new CopyOnWriteArrayList<>();

    /** Measures one Scheme after another, since they are timed. {@code printer} gets each row of the tables as it comes. */
    public void judge(
            List<SchemeCosts> schemes,
            Predicate<String> operations,
            Predicate<String> procedures,
            Steps steps,
            Consumer<List<String>> printer) {
        SchemeCosts.Listener listener = new SchemeCosts.Listener() {
            @Override
            public void measuring(String title) {
                steps.working(title);
                steps.step();
            }

            @Override
            public void found(CostResult operation) {
                costs.add(operation);
                if (costs.stream()
                                .filter(row -> row.backend().equals(operation.backend()))
                                .count()
                        == 1) {
                    printer.accept(
                            SchemeCostLines.heading(operation.backend(), Objects.requireNonNull(operation.meter())));
                }
                printer.accept(List.of(SchemeCostLines.row(operation)));
            }

            @Override
            public void found(SweepResult procedure) {
                sweep.add(procedure);
            }
        };
        schemes.forEach(scheme -> scheme.judge(operations, procedures, listener));
    }

    public Results addTo(Results results) {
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

    public boolean failed() {
        return count(Verdict.EXCEEDS) > 0;
    }
}
