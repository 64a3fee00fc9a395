package dev.srfistrings.costs.summary;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.srfistrings.api.Growth;
import dev.srfistrings.api.Operation;
import dev.srfistrings.costs.findings.Finding;
import dev.srfistrings.costs.findings.Finding.OperationCost;
import dev.srfistrings.costs.findings.Finding.ProcedureCost;
import dev.srfistrings.results.Verdict;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Sorts what does not plainly hold by its likely cause, since one slow method can spoil every procedure. */
final class CostCauses {
    private static final int MOST_NAMED = 12;

    /** Findings on one backend. {@code cause} says what they have in common, to follow their number. */
    record Group(String cause, List<Finding> members) {
        String summary() {
            return members.size() + " " + cause;
        }

        /** Names the members after the first. */
        String others() {
            int unnamed = members.size() - 1 - MOST_NAMED;
            return members.stream()
                            .skip(1)
                            .limit(MOST_NAMED)
                            .map(Finding::title)
                            .collect(joining(", "))
                    + (unnamed > 0 ? ", and " + unnamed + " more, which --json lists" : "");
        }
    }

    private CostCauses() {}

    static List<Group> groups(List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.verdict() != Verdict.HOLDS || finding.fails(true))
                .collect(groupingBy(finding -> keyOf(finding, findings), LinkedHashMap::new, toList()))
                .values()
                .stream()
                .map(members -> new Group(causeOf(members.get(0), findings), members))
                .toList();
    }

    /** An operation or a storage rule has a bound of its own, and stays apart unless a slow read explains it. */
    private static Object keyOf(Finding finding, List<Finding> all) {
        if (finding.verdict() == Verdict.FAILED || finding.verdict() == Verdict.INCONCLUSIVE) {
            return List.of(finding.verdict(), finding.reason().replaceAll("\\d[\\d,]*", ""));
        }
        boolean isExplained = finding instanceof OperationCost cost
                && cost.verdict() == Verdict.EXCEEDS
                && cost.measured() == Growth.SUPERLINEAR
                && slowRead(all, isOnMutable(cost)).isPresent();
        return isExplained || finding instanceof ProcedureCost ? causeOf(finding, all) : finding;
    }

    private static boolean isOnMutable(Finding finding) {
        return finding instanceof OperationCost cost
                ? String.valueOf(cost.shape()).contains("mutable string")
                : finding instanceof ProcedureCost procedure && procedure.isOnMutable();
    }

    private static String causeOf(Finding finding, List<Finding> all) {
        if (finding.verdict() != Verdict.EXCEEDS) {
            return "measurements, for one reason";
        }
        boolean isOnMutable = isOnMutable(finding);
        return "costs grow worse than linearly " + (isOnMutable ? "on a live mutable string" : "on a text")
                + slowRead(all, isOnMutable)
                        .map(read -> "; likely cause: reading one character takes linear time (" + read.operationName()
                                + ", " + read.shape() + "). In a kernel backend, that is "
                                + (isOnMutable ? "EditBuffer.at" : "KernelText.at"))
                        .orElse("");
    }

    private static Optional<OperationCost> slowRead(List<Finding> all, boolean ofMutable) {
        Set<Operation> reads =
                Set.of(Operation.REF_SEQUENTIAL, ofMutable ? Operation.REF_MUTABLE : Operation.REF_RANDOM);
        return Finding.only(OperationCost.class, all).stream()
                .filter(cost -> cost.amortised() && reads.contains(cost.operation()))
                .filter(cost -> cost.measured() != null && cost.measured().compareTo(Growth.LINEAR) >= 0)
                .filter(cost -> isOnMutable(cost) == ofMutable)
                .findFirst();
    }
}
