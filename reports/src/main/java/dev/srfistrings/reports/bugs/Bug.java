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
    /** Every procedure has these rules, so their sentences do not say what it should do. */
    private static final List<String> GENERAL_POINTS = List.of(".characters", ".special-characters", ".sizes");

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

    /** Returns the rule that speaks for the others: one of the procedure's own, if there is one. */
    public RuleResult first() {
        return rules.stream()
                .filter(rule -> GENERAL_POINTS.stream().noneMatch(rule.rule()::endsWith))
                .findFirst()
                .orElse(rules.get(0));
    }

    public String call() {
        return Objects.requireNonNullElse(first().call(), "");
    }

    /** Returns whether the spec only recommends what the call shows to be missing. */
    public boolean isOnlyAShould() {
        return rules.stream().allMatch(rule -> rule.strength().equals("should"));
    }
}
