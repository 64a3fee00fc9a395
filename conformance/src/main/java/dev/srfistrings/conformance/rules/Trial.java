package dev.srfistrings.conformance.rules;

import dev.srfistrings.conformance.subject.Subject;
import java.util.Optional;

/** What a rule does to a subject. */
public interface Trial {
    /** Returns the smallest check that fails, or nothing if the rule holds. */
    Optional<Finding> run(Subject subject, long seed, Watch watch);
}
