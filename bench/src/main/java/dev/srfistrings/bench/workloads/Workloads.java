package dev.srfistrings.bench.workloads;

import dev.srfistrings.bench.Operation;
import dev.srfistrings.bench.inputs.Input;
import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.inputs.TraceInput;
import dev.srfistrings.bench.subjects.Subject;
import java.util.List;
import java.util.Optional;

/** Sets up the workload of any timed operation. */
public final class Workloads {
    /** Short enough for thousands of calls in a moment, and longer than an adversarial pattern. */
    private static final int REHEARSAL_CHARACTERS = 1_056;

    private Workloads() {}

    /** Returns the operation's workloads. Where there are several, the slowest counts. */
    public static <T> List<Workload> of(Subject<T> subject, Operation operation, Input input) {
        if (input instanceof TraceInput trace) {
            return List.of(new Replays<>(subject, trace, operation == Operation.EDIT_TRACE_PERSISTENT).smallest());
        }
        TextInput text = (TextInput) input;
        return operation == Operation.CONTAINS_ADVERSARIAL
                ? Searches.adversarial(subject, text)
                : List.of(single(subject, operation, text));
    }

    /**
     * Returns a short input to warm up on, if a call on this one is long. The JIT counts calls, and uses an intrinsic
     * such as that of {@link String#indexOf} only once the caller has been called thousands of times.
     */
    public static Optional<Input> rehearsal(Operation operation, Input input) {
        boolean callIsOneStep = switch (operation) {
            case REF_RANDOM, REF_SEQUENTIAL, SET, EDIT_RANDOM, EDIT_RANDOM_PERSISTENT -> true;
            default -> false;
        };
        return !callIsOneStep && input instanceof TextInput text && text.size() > REHEARSAL_CHARACTERS
                ? Optional.of(text.excerpt(REHEARSAL_CHARACTERS))
                : Optional.empty();
    }

    private static <T> Workload single(Subject<T> subject, Operation operation, TextInput input) {
        return switch (operation) {
            case REF_RANDOM -> Reads.random(subject, input);
            case REF_SEQUENTIAL -> Reads.sequential(subject, input);
            case SCAN -> Reads.scan(subject, input);
            case CONTROL_CONSTANT -> Controls.constant(input);
            case CONTROL_LINEAR -> Controls.linear(input);
            case SLICE -> Derivations.slice(subject, input);
            case APPEND -> Derivations.append(subject, input);
            case UPCASE -> Derivations.upcase(subject, input);
            case SPLIT -> Derivations.split(subject, input);
            case DECODE_UTF8 -> Derivations.decode(subject, input);
            case ENCODE_UTF8 -> Derivations.encode(subject, input);
            case INDEX -> Searches.index(subject, input);
            case CONTAINS -> Searches.contains(subject, input);
            case CONTAINS_PERIODIC -> Searches.periodic(subject, input);
            case COMPARE -> Comparisons.compare(subject, input);
            case HASH -> Comparisons.hash(subject, input);
            case SET -> ScatteredEdits.set(subject, input);
            case EDIT_RANDOM -> ScatteredEdits.inPlace(subject, input);
            case EDIT_RANDOM_PERSISTENT -> ScatteredEdits.persistent(subject, input);
            case CONTAINS_ADVERSARIAL, EDIT_TRACE, EDIT_TRACE_PERSISTENT, FOOTPRINT ->
                throw new IllegalArgumentException(operation.id() + " is not one loop on a text");
        };
    }
}
