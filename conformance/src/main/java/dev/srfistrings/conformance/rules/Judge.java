package dev.srfistrings.conformance.rules;

import dev.srfistrings.conformance.Rule;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.conformance.Verdict;
import dev.srfistrings.conformance.cases.Reach;
import dev.srfistrings.conformance.model.HelperCalls;
import dev.srfistrings.conformance.model.Model;
import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.conformance.subject.Outcome;
import dev.srfistrings.conformance.subject.Subject;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Runs a rule on a backend or a Scheme, and words the verdict. */
public record Judge(Tck tck, Subject subject, Lookahead lookahead) implements Function<Rule, Verdict> {
    @Override
    public Verdict apply(Rule rule) {
        return verdict(tck, rule, find(rule));
    }

    /** Returns what is wrong or missing, or nothing if the rule holds. */
    public Optional<Finding> find(Rule rule) {
        Trial trial = lookahead.trialOf(rule);
        Optional<Finding> finding = subject.isJava()
                ? run(trial, rule)
                : run(trial.andThen((same, seed, watch) -> ifNothingWasTried(rule, watch)), rule)
                        .map(found -> withoutWrongBlame(found, rule));
        if (finding.filter(Finding::isUnsupported).isEmpty()) {
            lookahead.prepareAfter(rule, Reach.of(subject));
        }
        return finding;
    }

    /** Makes the call of a finding once more, and nothing else. */
    public Optional<Finding> repeat(Rule rule, Finding finding) {
        return run((same, seed, watch) -> finding.check().run(same, watch), rule);
    }

    /** Words what {@link #find} found, as the list of known failures changes it. */
    public static Verdict verdict(Tck tck, Rule rule, Optional<Finding> finding) {
        return tck.knownFailures()
                .applyTo(finding.map(found -> worded(tck, rule, found))
                        .orElseGet(() -> new Verdict(rule, Verdict.Status.PASS, "", null)));
    }

    private Optional<Finding> run(Trial trial, Rule rule) {
        return Watch.run(trial, subject.judging(rule.procedure()), seedOf(rule, tck.seed()), tck.timeout());
    }

    private static Optional<Finding> ifNothingWasTried(Rule rule, Watch watch) {
        Check none = new Check(Edition.SRFI_13, Data.symbol(rule.procedure()), List.of());
        return Optional.of(new Finding(none, new Outcome.Unsupported("its calls are beyond the Scheme's limits"), ""))
                .filter(limit -> !watch.hasEvaluated());
    }

    /** A failing call may use other procedures of the library. If one of those calls is wrong alone, it is to blame. */
    private Finding withoutWrongBlame(Finding finding, Rule rule) {
        // After a hang, the Scheme could answer nothing more.
        if (finding.isUnsupported() || finding.outcome() instanceof Outcome.Broken) {
            return finding;
        }
        Model model = new Model(finding.check().edition());
        List<Check> helpers = HelperCalls.in(model, finding.check().expression(), rule.procedure()).stream()
                // Where a spec says "true", any true value will do.
                .map(call -> model.answer(call).datum().equals(true) ? Data.form("and", call, true) : call)
                .flatMap(call -> Check.demanded(model, call, false).stream())
                .toList();
        Trial firstWrong = (same, seed, watch) -> helpers.stream()
                .flatMap(check -> check.run(same, watch).stream())
                .filter(wrong -> !wrong.isUnsupported())
                .findFirst();
        return run(firstWrong, rule).map(Finding::asObstacle).orElse(finding);
    }

    /** Returns the seed that one rule gets in a run, so that its calls do not depend on the other rules. */
    public static long seedOf(Rule rule, long seedOfRun) {
        return seedOfRun * 1_000_003 + rule.id().hashCode();
    }

    private static Verdict worded(Tck tck, Rule rule, Finding finding) {
        if (finding.outcome() instanceof Outcome.Unsupported missing) {
            return new Verdict(rule, Verdict.Status.UNSUPPORTED, missing.reason(), null);
        }
        Verdict.Failure failure = new Verdict.Failure(finding.call(), finding.expected(), finding.actual());
        String message = rule.id() + ": " + rule.sentence()
                + "\n  call:     " + failure.call()
                + (finding.circumstances().isEmpty() ? "" : "\n  where:    " + finding.circumstances())
                + "\n  expected: " + failure.expected()
                + "\n  actual:   " + failure.actual()
                + finding.difference().map("\n  differs:  "::concat).orElse("")
                + finding.outcome().frames().stream()
                        .map("\n  at:       "::concat)
                        .collect(Collectors.joining())
                + "\n  seed:     " + tck.seed()
                + "\n  spec:     " + rule.spec();
        return new Verdict(rule, Verdict.Status.FAIL, message, failure);
    }
}
