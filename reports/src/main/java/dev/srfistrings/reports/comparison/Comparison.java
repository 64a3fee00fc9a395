package dev.srfistrings.reports.comparison;

import static java.util.stream.Collectors.joining;

import dev.srfistrings.reports.figures.Units;
import dev.srfistrings.results.CostResult;
import dev.srfistrings.results.Merge;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.RuleResult;
import dev.srfistrings.results.Status;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What got worse from one results file to another.
 *
 * @param notes what could not be compared; none of it counts as a regression
 * @param summary how much was compared
 */
public record Comparison(
        List<String> newFailures,
        List<String> vanishedRules,
        List<String> worseCosts,
        List<String> slowdowns,
        List<String> notes,
        String summary) {
    /** More vanished rules than this in one library are counted, not listed. */
    private static final int MOST_LISTED = 20;

    /**
     * Compares two files.
     *
     * @param threshold the least slowdown that counts: 0.25 is a quarter more time
     */
    public static Comparison of(Results before, Results after, double threshold) {
        Map<List<?>, RuleResult> oldRules = Merge.latest(before.conformance());
        Map<List<?>, RuleResult> newRules = Merge.latest(after.conformance());
        Map<List<?>, CostResult> oldCosts = Merge.latest(before.costs());
        Map<List<?>, CostResult> newCosts = Merge.latest(after.costs());
        Slowdowns times = new Slowdowns(before, after, threshold);

        List<String> notes = new ArrayList<>(times.notes());
        long lostCosts = oldCosts.values().stream()
                .filter(cost -> cost.measured() != null)
                .map(cost -> newCosts.get(cost.key()))
                .filter(cost -> cost == null || cost.measured() == null)
                .count();
        if (lostCosts > 0) {
            notes.add(Units.count(lostCosts, "cost") + " not compared: missing or inconclusive in the new run");
        }
        return new Comparison(
                newRules.values().stream()
                        .filter(rule -> isNewFailure(oldRules.get(rule.key()), rule))
                        .map(Comparison::describeFailure)
                        .toList(),
                vanished(oldRules.values(), newRules),
                WorseCosts.between(before, after),
                times.regressions(),
                notes,
                Units.count(
                                oldRules.keySet().stream()
                                        .filter(newRules::containsKey)
                                        .count(),
                                "rule") + ", "
                        + Units.count(
                                oldCosts.keySet().stream()
                                        .filter(newCosts::containsKey)
                                        .count(),
                                "cost") + " and " + Units.count(times.comparedCount(), "time"));
    }

    /** Returns how many lines of regressions there are. */
    public int regressionCount() {
        return newFailures.size() + vanishedRules.size() + worseCosts.size() + slowdowns.size();
    }

    /** Returns the comparison as lines for a terminal. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        section(lines, "New failures:", newFailures);
        section(lines, "Rules that vanished:", vanishedRules);
        section(lines, "Worse costs:", worseCosts);
        section(lines, "Slowdowns:", slowdowns);
        section(lines, "Notes:", notes);
        lines.add("Compared " + summary + ": "
                + (regressionCount() == 0 ? "nothing got worse" : Units.count(regressionCount(), "regression")) + ".");
        return lines;
    }

    private static void section(List<String> lines, String heading, List<String> items) {
        if (!items.isEmpty()) {
            lines.add(heading);
            items.forEach(item -> lines.add("  " + item));
            lines.add("");
        }
    }

    /** Listing a rule as a known failure excuses it only if it did not pass before. */
    private static boolean isNewFailure(@Nullable RuleResult before, RuleResult after) {
        return switch (after.status()) {
            case FAIL -> before == null || !before.status().failed();
            case KNOWN_FAILURE -> before != null && before.status() == Status.PASS;
            case PASS, UNSUPPORTED -> false;
        };
    }

    private static String describeFailure(RuleResult rule) {
        String detail = rule.call() != null && rule.expected() != null && rule.actual() != null
                ? rule.call() + " gave " + rule.actual() + ", not " + rule.expected()
                : Objects.requireNonNullElse(rule.message(), "")
                        .lines()
                        .map(String::strip)
                        .collect(joining(" "));
        return rule.backend() + ": " + rule.rule() + (detail.isEmpty() ? "" : ": " + detail);
    }

    private static List<String> vanished(Collection<RuleResult> before, Map<List<?>, RuleResult> after) {
        Map<String, List<String>> byLibrary = new LinkedHashMap<>();
        for (RuleResult rule : before) {
            RuleResult now = after.get(rule.key());
            if (now == null || (now.status() == Status.UNSUPPORTED && rule.status() != Status.UNSUPPORTED)) {
                byLibrary
                        .computeIfAbsent(rule.backend() + ": " + rule.library(), unused -> new ArrayList<>())
                        .add(rule.backend() + ": " + rule.rule() + (now == null ? "" : " is now unsupported"));
            }
        }
        return byLibrary.entrySet().stream()
                .flatMap(library -> library.getValue().size() <= MOST_LISTED
                        ? library.getValue().stream()
                        : Stream.of(library.getKey() + ": "
                                + Units.count(library.getValue().size(), "rule")))
                .toList();
    }
}
