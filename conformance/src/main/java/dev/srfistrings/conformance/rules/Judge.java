package dev.srfistrings.conformance.rules;

import dev.srfistrings.conformance.Rule;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.conformance.Verdict;
import dev.srfistrings.conformance.cases.Reach;
import dev.srfistrings.conformance.subject.Outcome;
import dev.srfistrings.conformance.subject.Subject;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Runs a rule on a backend or a Scheme, and words the verdict. */
public record Judge(Tck tck, Subject subject, Lookahead lookahead) implements Function<Rule, Verdict> {
    @Override
    public Verdict apply(Rule rule) {
        Trial trial = lookahead.trialOf(rule);

        Verdict verdict = Watch.run(trial, subject.judging(rule.procedure()), seedOf(rule, tck.seed()), tck.timeout())
                .map(finding -> verdict(rule, finding))
                .orElseGet(() -> new Verdict(rule, Verdict.Status.PASS, "", null));
        if (verdict.status() != Verdict.Status.UNSUPPORTED) {
            lookahead.prepareAfter(rule, Reach.of(subject));
        }
        return tck.knownFailures().applyTo(verdict);
    }

    /** Returns the seed that one rule gets in a run, so that its calls do not depend on the other rules. */
    public static long seedOf(Rule rule, long seedOfRun) {
        return seedOfRun * 1_000_003 + rule.id().hashCode();
    }

    private Verdict verdict(Rule rule, Finding finding) {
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
