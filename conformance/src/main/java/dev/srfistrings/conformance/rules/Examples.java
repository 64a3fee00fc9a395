package dev.srfistrings.conformance.rules;

import dev.srfistrings.conformance.subject.Subject;
import java.util.List;
import java.util.Optional;

/** Checks whose expected values were worked out from the spec. */
public record Examples(List<Check> checks) implements Trial {
    @Override
    public Optional<Finding> run(Subject subject, long seed, Watch watch) {
        return checks.stream()
                .flatMap(check -> check.run(subject, watch).stream())
                .findFirst();
    }
}
