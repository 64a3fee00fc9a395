package dev.srfistrings.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.srfistrings.api.Backend;
import dev.srfistrings.conformance.Rule;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.conformance.Verdict;
import dev.srfistrings.reports.results.RuleResult;
import dev.srfistrings.reports.results.Status;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/**
 * A run of the TCK for any command, with progress and nothing on standard output.
 *
 * @param verdicts by the name of the implementation, in the order of the run
 * @param staleEntries the complaints about known failures that match no rule
 */
record TckRun(Map<String, List<Verdict>> verdicts, List<String> staleEntries) {
    /** Returns a row for each backend and rule. The backends also get each other's strings as arguments. */
    static List<RuleResult> rows(Console console, Tck tck, List<Backend> backends) {
        return rows(console, tck, backends, backends);
    }

    /** As {@link #rows(Console, Tck, List)}, with foreign strings from {@code installed}. */
    static List<RuleResult> rows(Console console, Tck tck, List<Backend> backends, List<Backend> installed) {
        return judge(console, tck, judges(tck, backends, installed)).rows();
    }

    /** Returns a row for each implementation and rule. */
    List<RuleResult> rows() {
        List<RuleResult> rows = new ArrayList<>();
        verdicts.forEach((name, own) -> own.forEach(verdict -> rows.add(row(name, verdict))));
        return rows;
    }

    /** Returns the judge of each backend, by name, in a map that takes more. */
    static Map<String, Function<Rule, Verdict>> judges(Tck tck, List<Backend> backends, List<Backend> installed) {
        Map<String, Function<Rule, Verdict>> judges = new LinkedHashMap<>();
        backends.forEach(backend -> judges.put(backend.name(), tck.judge(backend, installed)));
        return judges;
    }

    static TckRun judge(Console console, Tck tck, Map<String, Function<Rule, Verdict>> judges) {
        List<Rule> rules = tck.rules();
        Map<String, List<Verdict>> verdicts = new LinkedHashMap<>();
        try (Progress progress = console.progress("TCK", (long) rules.size() * judges.size())) {
            judges.forEach((name, judge) -> {
                List<Verdict> own = new ArrayList<>();
                for (Rule rule : rules) {
                    progress.working(name + " " + rule.library());
                    own.add(judge.apply(rule));
                    progress.step();
                }
                verdicts.put(name, own);
            });
        }
        return new TckRun(verdicts, tck.knownFailures().staleEntries());
    }

    boolean failed() {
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
                rule.strength().name().toLowerCase(Locale.ROOT),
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
