package dev.srfistrings.conformance.rules;

import dev.srfistrings.conformance.model.Model;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.conformance.subject.Limits;
import dev.srfistrings.conformance.subject.Outcome;
import dev.srfistrings.conformance.subject.Subject;
import java.util.List;
import java.util.Optional;

/**
 * An expression and what it has to give.
 *
 * @param accepted the values that will do, or none if it has to signal an error
 */
public record Check(Edition edition, Object expression, List<?> accepted) {
    /** Returns the check that the specs make of an expression, if they demand anything of it. */
    static Optional<Check> demanded(Model model, Object expression, boolean isLaw) {
        Model.Answer answer = model.answer(expression);
        return switch (answer.demand()) {
            case VALUE -> Optional.of(new Check(model.edition(), expression, List.of(answer.datum())));
            case OPEN ->
                Optional.of(new Check(model.edition(), expression, List.of(answer.datum())))
                        .filter(law -> isLaw);
            case SIGNAL -> Optional.of(new Check(model.edition(), expression, List.of()));
            case ERRONEOUS -> Optional.empty();
        };
    }

    /** Returns what is wrong, or missing, in {@code subject}. What lies beyond its limits is passed over. */
    Optional<Finding> run(Subject subject, Watch watch) {
        return within(subject.limits(edition)).flatMap(check -> check.runAsItIs(subject, watch));
    }

    /** Returns this check with characters that the subject has, unless that changes what the specs demand. */
    private Optional<Check> within(Limits limits) {
        if (limits.equals(Limits.NONE) || isAdmittedBy(limits)) {
            return Optional.of(this);
        }
        Model model = new Model(edition);
        Object narrowed = limits.narrow(expression);
        Model.Answer original = model.answer(expression);
        Model.Answer answer = model.answer(narrowed);
        boolean isTheModels = accepted.isEmpty() || accepted.equals(List.of(original.datum()));
        return Optional.of(new Check(edition, narrowed, accepted.isEmpty() ? accepted : List.of(answer.datum())))
                .filter(check -> isTheModels && answer.demand() == original.demand() && check.isAdmittedBy(limits));
    }

    private boolean isAdmittedBy(Limits limits) {
        return limits.admit(expression) && limits.admit(accepted);
    }

    private Optional<Finding> runAsItIs(Subject subject, Watch watch) {
        Outcome outcome = watch.evaluate(subject, this);
        boolean holds = outcome instanceof Outcome.Value value
                ? accepted.contains(value.datum())
                : outcome instanceof Outcome.Raised && accepted.isEmpty();
        return holds ? Optional.empty() : Optional.of(new Finding(this, outcome, subject.circumstances(edition)));
    }
}
