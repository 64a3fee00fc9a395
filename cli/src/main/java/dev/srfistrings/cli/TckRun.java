package dev.srfistrings.cli;

import dev.srfistrings.api.Backend;
import dev.srfistrings.conformance.Rule;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.conformance.Verdict;
import dev.srfistrings.reports.results.RuleResult;
import dev.srfistrings.reports.results.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Runs the TCK for any command, with progress and nothing on standard output. */
final class TckRun {
    private TckRun() {}

    /** Returns a row for each backend and rule. The backends also get each other's strings as arguments. */
    static List<RuleResult> rows(Console console, Tck tck, List<Backend> backends) {
        return rows(console, tck, backends, backends);
    }

    /** As {@link #rows(Console, Tck, List)}, with foreign strings from {@code installed}. */
    static List<RuleResult> rows(Console console, Tck tck, List<Backend> backends, List<Backend> installed) {
        List<Rule> rules = tck.rules();
        List<RuleResult> rows = new ArrayList<>();
        try (Progress progress = console.progress("TCK", (long) rules.size() * backends.size())) {
            for (Backend backend : backends) {
                Function<Rule, Verdict> judge = tck.judge(backend, installed);
                for (Rule rule : rules) {
                    progress.working(backend.name() + " " + rule.library());
                    rows.add(row(backend, judge.apply(rule)));
                    progress.step();
                }
            }
        }
        return rows;
    }

    private static RuleResult row(Backend backend, Verdict verdict) {
        Rule rule = verdict.rule();
        Verdict.Failure failure = verdict.failure();
        Status status = switch (verdict.status()) {
            case PASS -> Status.PASS;
            case FAIL -> Status.FAIL;
            case UNSUPPORTED -> Status.UNSUPPORTED;
        };
        return new RuleResult(
                backend.name(),
                rule.library(),
                rule.procedure(),
                rule.id(),
                rule.strength().name().toLowerCase(Locale.ROOT),
                status,
                status == Status.PASS ? null : verdict.message(),
                rule.section(),
                rule.sentence(),
                rule.spec(),
                failure == null ? null : failure.call(),
                failure == null ? null : failure.expected(),
                failure == null ? null : failure.actual());
    }
}
