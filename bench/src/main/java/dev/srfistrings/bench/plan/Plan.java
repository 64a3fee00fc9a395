package dev.srfistrings.bench.plan;

import dev.srfistrings.bench.inputs.Input;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The measurements of one run. */
public record Plan(List<Case> cases, Pace pace) {
    public Plan {
        cases = cases.stream().distinct().toList();
    }

    /** Returns every combination that makes sense. Those that will be compared are next to each other. */
    public static List<Case> cross(
            List<String> subjects, Collection<Operation> operations, List<? extends Input> inputs) {
        List<Case> cases = new ArrayList<>();
        for (Operation operation : operations) {
            for (Input input : inputs) {
                for (String subject : subjects) {
                    if (operation.accepts(input) && (!operation.isControl() || subject.equals(Peer.LIMIT.id()))) {
                        cases.add(new Case(subject, operation, input));
                    }
                }
            }
        }
        return cases;
    }

    /** Returns the part of this plan that measures the operations of these names. */
    public Plan only(Collection<String> operationIds) {
        return new Plan(
                cases.stream()
                        .filter(each -> operationIds.contains(each.operation().id()))
                        .toList(),
                pace);
    }

    /** Says in a sentence how the times are taken. */
    public String method() {
        return pace.method();
    }
}
