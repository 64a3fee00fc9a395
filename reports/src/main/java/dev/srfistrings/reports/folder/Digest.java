package dev.srfistrings.reports.folder;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.srfistrings.reports.advice.Advice;
import dev.srfistrings.reports.advice.Advisor;
import dev.srfistrings.reports.advice.Workload;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.RuleResult;
import dev.srfistrings.results.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A report in a few lines, for the terminal. */
public final class Digest {
    private Digest() {}

    public static List<String> of(Results results) {
        List<String> lines = new ArrayList<>();
        lines.add("rules: " + tally(results.conformance().stream().map(RuleResult::status)));
        List<Verdict> verdicts = new ArrayList<>();
        results.costs().forEach(cost -> verdicts.add(cost.verdict()));
        results.sweep().forEach(cost -> verdicts.add(cost.verdict()));
        results.storage().forEach(cost -> verdicts.add(cost.verdict()));
        lines.add("costs: " + tally(verdicts.stream()));
        Advisor advisor = new Advisor(results);
        for (Workload workload : Workload.values()) {
            Advice advice = advisor.advise(workload);
            advice.pick().ifPresent(pick -> lines.add(workload + ": " + advice.headline() + ". " + advice.verdict()));
        }
        return lines;
    }

    private static <E extends Enum<E>> String tally(Stream<E> outcomes) {
        Map<E, Long> counts = outcomes.collect(groupingBy(outcome -> outcome, TreeMap::new, counting()));
        return counts.isEmpty()
                ? "none"
                : counts.entrySet().stream()
                        .map(count -> count.getKey() + " " + count.getValue())
                        .collect(joining(", "));
    }
}
