package dev.srfistrings.conformance.rules;

import dev.srfistrings.conformance.scheme.Parser;
import dev.srfistrings.conformance.subject.Subject;
import java.util.List;
import java.util.Optional;

/** Checks that use continuations. The first only escapes, and the others need a Scheme that can come back to one. */
record Reentry(List<Check> checks) implements Trial {
    private static final Object COMES_BACK = Parser.parse("""
            (let ((visits 0) (again #f))
              (call/cc (lambda (k) (set! again k)))
              (set! visits (+ visits 1))
              (if (< visits 2) (again #f) visits))""");

    @Override
    public Optional<Finding> run(Subject subject, long seed, Watch watch) {
        Optional<Finding> escape = checks.get(0).run(subject, watch);
        if (escape.isPresent()
                || new Check(checks.get(0).edition(), COMES_BACK, List.of(2))
                        .run(subject, watch)
                        .isPresent()) {
            return escape;
        }
        return checks.stream()
                .skip(1)
                .flatMap(check -> check.run(subject, watch).stream())
                .findFirst();
    }
}
