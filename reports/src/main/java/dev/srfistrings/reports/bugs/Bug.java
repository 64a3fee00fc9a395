package dev.srfistrings.reports.bugs;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.srfistrings.results.RuleResult;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;

/** One failing call, with the rules that came to it. */
public record Bug(List<RuleResult> rules) {
    /** Returns the distinct failures among these rules, the shortest call first. */
    public static List<Bug> in(List<RuleResult> rules) {
        return rules.stream()
                .filter(rule -> rule.status().failed())
                .collect(groupingBy(rule -> Arrays.asList(rule.call(), rule.actual()), LinkedHashMap::new, toList()))
                .values()
                .stream()
                .map(Bug::new)
                .sorted(Comparator.comparingInt(bug -> bug.call().length()))
                .toList();
    }

    /** Returns the rule that speaks for the others. */
    public RuleResult first() {
        return rules.get(0);
    }

    public String call() {
        return Objects.requireNonNullElse(first().call(), "");
    }

    /** Returns whether the spec only recommends what the call shows to be missing. */
    public boolean isOnlyAShould() {
        return rules.stream().allMatch(rule -> rule.strength().equals("should"));
    }
}
