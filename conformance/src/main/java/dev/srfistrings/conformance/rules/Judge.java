package dev.srfistrings.conformance.rules;

import dev.srfistrings.conformance.Rule;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.conformance.Verdict;
import dev.srfistrings.conformance.subject.Outcome;
import dev.srfistrings.conformance.subject.Subject;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Runs a rule on a backend or a Scheme, and words the verdict. */
public record Judge(Tck tck, Subject subject) implements Function<Rule, Verdict> {
    @Override
    public Verdict apply(Rule rule) {
        Trial trial = Objects.requireNonNull(Catalog.all().get(rule), () -> "not a rule of the TCK: " + rule.id());
        long seedOfRule = tck.seed() * 1_000_003 + rule.id().hashCode();
        Verdict verdict = Watch.run(trial, subject, seedOfRule, tck.timeout())
                .map(finding -> verdict(rule, finding))
                .orElseGet(() -> new Verdict(rule, Verdict.Status.PASS, "", null));
        return tck.knownFailures().applyTo(verdict);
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
                + finding.outcome().frames().stream()
                        .map("\n  at:       "::concat)
                        .collect(Collectors.joining())
                + "\n  seed:     " + tck.seed()
                + "\n  spec:     " + rule.spec();
        return new Verdict(rule, Verdict.Status.FAIL, message, failure);
    }
}
