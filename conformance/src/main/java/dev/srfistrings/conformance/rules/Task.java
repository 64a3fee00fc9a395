package dev.srfistrings.conformance.rules;

import dev.srfistrings.conformance.cases.Case;
import dev.srfistrings.conformance.cases.Dressing;
import dev.srfistrings.conformance.model.Model;
import dev.srfistrings.conformance.subject.Subject;
import java.util.List;
import java.util.Optional;

/** A case of which the specs demand something, with the checks that the model makes of it and of its premises. */
final class Task {
    private final Case source;
    private final Check check;
    private final List<Check> premisesBefore;

    private Task(Case source, Check check, List<Check> premisesBefore) {
        this.source = source;
        this.check = check;
        this.premisesBefore = premisesBefore;
    }

    static Optional<Task> of(Case source, Model model) {
        Dressing dressing = source.dressing();
        if (!dressing.suits(source.claim(), source.sketch())) {
            return Optional.empty();
        }
        return Check.demanded(
                        model,
                        source.call().expression(),
                        dressing.isLaw() || source.claim().isLaw())
                .flatMap(check -> (dressing.disturbs() ? premisesOf(source, model) : Optional.of(List.<Check>of()))
                        .map(premises -> new Task(source, check, premises)));
    }

    private static Optional<List<Check>> premisesOf(Case source, Model model) {
        List<Object> premises = source.dressing().premises(source.sketch());
        List<Check> checks = premises.stream()
                .flatMap(
                        premise -> Check.demanded(model, premise, source.claim().isLaw()).stream())
                .toList();
        return Optional.of(checks).filter(all -> all.size() == premises.size());
    }

    /** What came of a task. */
    sealed interface Result {}

    /** It was right, or has a premise of which the specs demand nothing. */
    record Clear(boolean wasRight) implements Result {}

    record Blocked(Finding premise) implements Result {}

    record Failed(Case source, Finding finding) implements Result {}

    Result run(Model model, Subject subject, Watch watch) {
        Optional<Finding> blocker = firstWrong(premisesBefore, subject, watch);
        if (blocker.isPresent()) {
            return new Blocked(blocker.get());
        }
        Optional<Finding> finding = check.run(subject, watch);
        if (finding.isEmpty()) {
            return new Clear(true);
        }
        if (finding.get().lacksAName()) {
            return fallBack(finding.get(), model, subject, watch);
        }
        Optional<List<Check>> premises =
                source.dressing().disturbs() ? Optional.of(List.of()) : premisesOf(source, model);
        if (premises.isEmpty()) {
            return new Clear(false);
        }
        Optional<Finding> wrong = firstWrong(premises.get(), subject, watch);
        return wrong.isEmpty() ? new Failed(source, finding.get()) : fallBack(wrong.get(), model, subject, watch);
    }

    private Result fallBack(Finding blocker, Model model, Subject subject, Watch watch) {
        return source.dressing()
                .fallback()
                .flatMap(other -> of(source.in(other), model))
                .map(task -> task.run(model, subject, watch))
                .orElseGet(() -> new Blocked(blocker));
    }

    private static Optional<Finding> firstWrong(List<Check> checks, Subject subject, Watch watch) {
        for (Check check : checks) {
            Optional<Finding> finding = check.run(subject, watch);
            if (finding.isPresent()) {
                return finding;
            }
        }
        return Optional.empty();
    }
}
