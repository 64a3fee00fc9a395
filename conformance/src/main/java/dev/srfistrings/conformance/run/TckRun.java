package dev.srfistrings.conformance.run;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.srfistrings.conformance.Rule;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.conformance.Verdict;
import dev.srfistrings.results.Replay;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.RuleResult;
import dev.srfistrings.results.Scheme;
import dev.srfistrings.results.Status;
import dev.srfistrings.results.Steps;
import dev.srfistrings.results.Words;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A finished run of the TCK.
 *
 * @param verdicts by the name of the implementation, in the order of the run
 * @param staleEntries the complaints about known failures that match no rule
 * @param schemes those of the implementations that are outside Schemes
 * @param details by the name of the implementation
 */
public record TckRun(
        Map<String, List<Verdict>> verdicts,
        List<String> staleEntries,
        List<Scheme> schemes,
        Map<String, Map<Rule, Detail>> details) {
    private static final Detail UNKNOWN = new Detail(Duration.ZERO, null);

    /** How long a rule took, and what came of its failure in a new process. */
    public record Detail(Duration time, @Nullable Replay replay) {}

    /** Takes one step for each rule and examinee. */
    public static TckRun judge(Tck tck, List<Examinee> examinees, Steps steps) {
        Map<String, List<Verdict>> verdicts = new LinkedHashMap<>();
        Map<String, Map<Rule, Detail>> details = new HashMap<>();
        for (Examinee examinee : examinees) {
            List<Verdict> ownVerdicts = new ArrayList<>();
            Map<Rule, Detail> ownDetails = new HashMap<>();
            for (Rule rule : tck.rules()) {
                steps.working(examinee.name() + " " + rule.library());
                long startNanos = System.nanoTime();
                ownVerdicts.add(examinee.judge(rule));
                ownDetails.put(
                        rule, new Detail(Duration.ofNanos(System.nanoTime() - startNanos), examinee.replayOf(rule)));
                steps.step();
            }
            verdicts.put(examinee.name(), ownVerdicts);
            details.put(examinee.name(), ownDetails);
        }
        List<Scheme> schemes = examinees.stream()
                .flatMap(examinee -> examinee.scheme().stream())
                .toList();
        return new TckRun(verdicts, tck.knownFailures().staleEntries(), schemes, details);
    }

    private Detail detailOf(String name, Verdict verdict) {
        return details.getOrDefault(name, Map.of()).getOrDefault(verdict.rule(), UNKNOWN);
    }

    Duration timeOf(String name, Verdict verdict) {
        return detailOf(name, verdict).time();
    }

    /** Returns the results with these Schemes too, and a row for each implementation and rule. */
    public Results addTo(Results results) {
        List<RuleResult> rows = new ArrayList<>(results.conformance());
        verdicts.forEach((name, own) ->
                own.forEach(verdict -> rows.add(row(name, verdict).withReplay(replayOf(name, verdict)))));
        return results.withConformance(rows)
                .withSchemes(Stream.concat(results.schemes().stream(), schemes.stream())
                        .toList());
    }

    @Nullable
    Replay replayOf(String name, Verdict verdict) {
        return detailOf(name, verdict).replay();
    }

    public boolean failed() {
        return !staleEntries.isEmpty()
                || verdicts.values().stream().allMatch(TckRun::judgeNothing)
                || verdicts.values().stream()
                        .flatMap(List::stream)
                        .anyMatch(verdict -> verdict.status().failsTheRun());
    }

    /** Says whether every rule was unsupported, which must not look like success. */
    static boolean judgeNothing(List<Verdict> verdicts) {
        return verdicts.stream().allMatch(verdict -> verdict.status() == Verdict.Status.UNSUPPORTED);
    }

    /** Returns one implementation's verdicts by library, in order. */
    static Map<String, List<Verdict>> byLibrary(List<Verdict> verdicts) {
        return verdicts.stream().collect(groupingBy(verdict -> verdict.rule().library(), LinkedHashMap::new, toList()));
    }

    private static RuleResult row(String name, Verdict verdict) {
        Rule rule = verdict.rule();
        Verdict.Failure failure = verdict.failure();
        Status status = switch (verdict.status()) {
            case PASS, UNEXPECTED_PASS -> Status.PASS;
            case FAIL -> Status.FAIL;
            case KNOWN_FAILURE -> Status.KNOWN_FAILURE;
            case UNSUPPORTED -> Status.UNSUPPORTED;
        };
        return new RuleResult(
                name,
                rule.library(),
                rule.procedure(),
                rule.id(),
                Words.of(rule.strength()),
                status,
                verdict.status() == Verdict.Status.PASS ? null : verdict.message(),
                rule.section(),
                rule.sentence(),
                rule.spec(),
                failure == null ? null : failure.call(),
                failure == null ? null : failure.expected(),
                failure == null ? null : failure.actual());
    }
}
