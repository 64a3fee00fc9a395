package dev.srfistrings.conformance.cases;

import dev.srfistrings.conformance.generate.Call;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes a harder call of a sketch. */
public interface Dressing {
    Call applyTo(Call sketch);

    /**
     * Returns the expressions that have to be right before the dressed call counts against its procedure. If one is
     * wrong, the fault is another rule's to report.
     */
    default List<Object> premises(Call sketch) {
        return List.of(sketch.expression());
    }

    /** Returns whether the dressed call may leave a faulty subject unable to show that the premises hold. */
    default boolean disturbs() {
        return false;
    }

    /** Returns whether the spec demands anything of this sketch in this dressing, if the model has an answer. */
    default boolean suits(Claim claim, Call sketch) {
        return true;
    }

    /** Returns whether the answer is the same whatever choices an implementation makes. */
    default boolean isLaw() {
        return false;
    }

    /** Returns the dressing to try if a premise of this one fails. */
    default Optional<Dressing> fallback() {
        return Optional.empty();
    }

    /** Returns the dressings to try if the specs demand nothing of this one. */
    default Stream<Dressing> pieces() {
        return Stream.of();
    }

    /** Returns simpler dressings, the boldest step first. */
    default Stream<Dressing> simpler(Call sketch) {
        return Stream.of();
    }
}
