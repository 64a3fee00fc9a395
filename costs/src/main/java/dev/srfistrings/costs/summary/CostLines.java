package dev.srfistrings.costs.summary;

import dev.srfistrings.api.Operation;
import dev.srfistrings.costs.CostRun;
import dev.srfistrings.costs.findings.Finding;
import dev.srfistrings.costs.findings.Finding.OperationCost;
import dev.srfistrings.costs.findings.Finding.ProcedureCost;
import dev.srfistrings.costs.findings.Finding.StorageUse;
import dev.srfistrings.results.Verdict;
import dev.srfistrings.results.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The output of {@code costs}: a table for each backend, and then the reason for all that does not plainly hold. */
public final class CostLines {
    private static final String COLUMNS = "  %-21s %-10s %-9s %-12s %-12s %s";

    private CostLines() {}

    static List<String> heading(String backend, boolean hasOperations) {
        return hasOperations
                ? List.of(
                        backend,
                        COLUMNS.formatted("operation", "pattern", "required", "declared", "measured", "verdict"))
                : List.of(backend);
    }

    static List<String> tallies(List<Finding> findings) {
        List<String> lines = new ArrayList<>();
        lines.addAll(tally(
                Finding.only(ProcedureCost.class, findings),
                "sweep",
                "procedures are no worse than linear, up to a log factor"));
        lines.addAll(tally(
                Finding.only(StorageUse.class, findings),
                "storage",
                "rules hold (a slice keeps at most " + StorageUse.SLICE_MULTIPLE
                        + " times its size, a copy nothing older)"));
        lines.add("");
        return lines;
    }

    /** Returns what follows the tables: the reasons, with those of one likely cause together, and the totals. */
    public static List<String> reasons(CostRun run, boolean strict) {
        List<String> lines = new ArrayList<>();
        run.findings().forEach((backend, findings) -> {
            for (CostCauses.Group group : CostCauses.groups(findings)) {
                Finding first = group.members().get(0);
                String start = label(first, strict) + backend + " ";
                if (group.members().size() == 1) {
                    lines.add(start + first.title() + ": " + explanation(first, strict));
                } else {
                    lines.add(start + group.summary());
                    lines.add("  for example, " + first.title() + ": " + explanation(first, strict));
                    lines.add("  also: " + group.others());
                }
            }
        });
        lines.add(summary(run, strict));
        return lines;
    }

    static String row(OperationCost cost) {
        return COLUMNS.formatted(
                cost.operationName(),
                cost.amortised() ? "amortised" : "worst",
                word(cost.required()),
                word(cost.declared()),
                word(cost.measured()),
                word(cost.verdict()) + (cost.exceedsRequired() ? ", misses the SRFI" : ""));
    }

    private static List<String> tally(List<? extends Finding> findings, String part, String claim) {
        return findings.isEmpty()
                ? List.of()
                : List.of("  " + part + ": " + count(findings, Verdict.HOLDS) + " of " + findings.size() + " " + claim);
    }

    private static String label(Finding finding, boolean strict) {
        if (finding.fails(strict)) {
            return "FAIL ";
        }
        return finding.verdict() == Verdict.INCONCLUSIVE ? "INCONCLUSIVE " : "NOTE ";
    }

    private static String explanation(Finding finding, boolean strict) {
        if (finding instanceof OperationCost cost && cost.measured() != null) {
            return explanation(cost, strict);
        }
        if (finding instanceof ProcedureCost cost && cost.measured() != null) {
            return "grows worse than linearly" + (cost.isOnMutable() ? " on a live mutable string: " : ": ")
                    + cost.reason();
        }
        return finding.reason();
    }

    private static String explanation(OperationCost cost, boolean strict) {
        boolean asDeclared = cost.verdict() == Verdict.HOLDS;
        String bounds = "measured " + word(cost.measured())
                + (asDeclared ? ", within its declaration" : ", but declared " + word(cost.declared()));
        if (cost.exceedsRequired()) {
            bounds += (asDeclared ? ", but" : ", and") + " SRFI 135 and 140 require " + word(cost.required());
        }
        String advice = "";
        if (asDeclared && !strict) {
            advice = "; --strict fails this";
        } else if (cost.operation() == Operation.CONTAINS_ADVERSARIAL) {
            advice = "; the pattern grows with the text, and a backend may declare SUPERLINEAR for an O(mn) search";
        }
        return bounds + " (" + cost.shape() + ": " + cost.reason() + ")" + advice;
    }

    private static String summary(CostRun run, boolean strict) {
        List<Finding> all =
                run.findings().values().stream().flatMap(List::stream).toList();
        long failing = all.stream().filter(finding -> finding.fails(strict)).count();
        long inconclusive = count(all, Verdict.INCONCLUSIVE);
        return "costs: " + (all.size() - failing - inconclusive) + " passed, " + failing + " failed, " + inconclusive
                + " inconclusive";
    }

    private static long count(List<? extends Finding> findings, Verdict verdict) {
        return findings.stream().filter(finding -> finding.verdict() == verdict).count();
    }

    private static String word(@Nullable Enum<?> value) {
        return value == null ? "-" : Words.of(value);
    }
}
