package dev.srfistrings.bridge.costs;

import dev.srfistrings.api.Growth;
import dev.srfistrings.results.CostResult;
import dev.srfistrings.results.Meter;
import dev.srfistrings.results.SweepResult;
import dev.srfistrings.results.Verdict;
import dev.srfistrings.results.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The output of {@code costs --scheme}. */
public final class SchemeCostLines {
    private static final String COLUMNS = "  %-9s %-21s %-9s %-12s %-8s %s";

    /** No SRFI forbids that these take linear time, but it makes every loop over a string quadratic. */
    private static final Set<String> STEPS =
            Set.of("length", "ref-random", "ref-sequential", "ref-mutable", "cursor-step");

    private SchemeCostLines() {}

    static List<String> heading(String scheme, Meter meter) {
        return List.of(
                scheme + ", by " + meter.description(),
                COLUMNS.formatted("library", "operation", "required", "measured", "worst on", "verdict"));
    }

    static String row(CostResult cost) {
        return COLUMNS.formatted(
                cost.library(),
                cost.operation(),
                word(cost.required()),
                word(cost.measured()),
                cost.measured() == Growth.CONSTANT ? "-" : cost.shape(),
                cost.verdict());
    }

    /** Returns the evidence for all that does not plainly hold, and the totals. */
    public static List<String> reasons(SchemeCostRun run) {
        List<String> lines = new ArrayList<>(List.of(""));
        for (CostResult cost : run.costs) {
            boolean isSlowStep = STEPS.contains(cost.operation()) && cost.measured() == Growth.LINEAR;
            if (cost.verdict() != Verdict.HOLDS
                    || isSlowStep
                    || cost.operation().equals("slice")) {
                lines.add(label(cost.verdict()) + cost.backend() + " " + cost.library() + " " + cost.operation() + ": "
                        + (cost.missesRequired() && cost.measured() != null ? "the SRFI requires constant time; " : "")
                        + cost.reason());
            }
        }
        for (SweepResult row : run.sweep) {
            if (row.verdict() != Verdict.HOLDS) {
                lines.add(label(row.verdict()) + row.backend() + " " + row.library() + " " + row.procedure() + ": "
                        + (row.verdict() == Verdict.EXCEEDS ? "grows worse than linearly: " : "") + row.reason());
            }
        }
        run.sweep.stream().map(SweepResult::backend).distinct().forEach(scheme -> lines.add(tally(scheme, run.sweep)));
        lines.add("costs of Schemes: " + run.count(Verdict.HOLDS) + " passed, " + run.count(Verdict.EXCEEDS)
                + " failed, " + run.count(Verdict.INCONCLUSIVE) + " inconclusive");
        return lines;
    }

    private static String tally(String scheme, List<SweepResult> sweep) {
        List<SweepResult> own =
                sweep.stream().filter(row -> row.backend().equals(scheme)).toList();
        return "sweep of " + scheme + ", by " + own.get(0).meter() + ": "
                + own.stream().filter(row -> row.verdict() == Verdict.HOLDS).count() + " of " + own.size()
                + " procedures are no worse than linear";
    }

    private static String word(@Nullable Growth growth) {
        return growth == null ? "-" : Words.of(growth);
    }

    private static String label(Verdict verdict) {
        return switch (verdict) {
            case HOLDS -> "NOTE ";
            case EXCEEDS, FAILED -> "FAIL ";
            case INCONCLUSIVE -> "INCONCLUSIVE ";
        };
    }
}
