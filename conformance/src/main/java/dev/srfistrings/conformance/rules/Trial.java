package dev.srfistrings.conformance.rules;

import dev.srfistrings.conformance.cases.Reach;
import dev.srfistrings.conformance.subject.Subject;
import java.util.Optional;

/** What a rule does to a subject. */
public interface Trial {
    /** Returns the smallest check that fails, or nothing if the rule holds. */
    Optional<Finding> run(Subject subject, long seed, Watch watch);

    /** Returns the same trial for subjects of this reach, with the model's share of the work done. */
    default Trial preparedFor(Reach reach) {
        return this;
    }

    /** Returns the trial that goes on with {@code next} if this one finds nothing. */
    default Trial andThen(Trial next) {
        Trial first = this;
        return new Trial() {
            @Override
            public Optional<Finding> run(Subject subject, long seed, Watch watch) {
                return first.run(subject, seed, watch).or(() -> next.run(subject, seed, watch));
            }

            @Override
            public Trial preparedFor(Reach reach) {
                return first.preparedFor(reach).andThen(next.preparedFor(reach));
            }
        };
    }
}
