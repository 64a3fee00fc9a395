package dev.srfistrings.bench.workloads;

import dev.srfistrings.bench.inputs.Input;
import dev.srfistrings.bench.inputs.TextInput;
import dev.srfistrings.bench.inputs.TraceInput;
import dev.srfistrings.bench.plan.Operation;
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
            return List.of(
                    operation == Operation.PROGRAM_EDITOR
                            ? EditorProgram.of(subject, trace)
                            : new Replays<>(subject, trace, operation == Operation.EDIT_TRACE_PERSISTENT).smallest());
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
        boolean callsAreShort = switch (operation) {
            case REF_RANDOM, REF_SEQUENTIAL, SET, EDIT_RANDOM, EDIT_RANDOM_PERSISTENT -> true;
            default -> operation.family() != Operation.Family.SINGLE;
        };
        return !callsAreShort && input instanceof TextInput text && text.size() > REHEARSAL_CHARACTERS
                ? Optional.of(text.excerpt(REHEARSAL_CHARACTERS))
                : Optional.empty();
    }

    /** Returns a text as it is, and a trace as it ends. */
    public static TextInput textOf(Input input) {
        return input instanceof TextInput text ? text : EditModel.end((TraceInput) input);
    }

    private static <T> Workload single(Subject<T> subject, Operation operation, TextInput input) {
        return switch (operation) {
            case PROGRAM_INTERPRETER -> InterpreterProgram.of(subject, input);
            case PROGRAM_PARSER -> ParserProgram.of(subject, input);
            case PROGRAM_SEARCH -> SearchProgram.of(subject, input);
            case FROM_BYTES -> new LinePasses<>(subject, input).fromBytes();
            case TO_BYTES -> new LinePasses<>(subject, input).toBytes();
            case STRING_ROUND_TRIP -> new LinePasses<>(subject, input).roundTrip();
            case FIND_WORD -> new LinePasses<>(subject, input).findWord();
            case FIND_CHAR -> new LinePasses<>(subject, input).findChar();
            case TRIM -> new LinePasses<>(subject, input).trim();
            case SPLIT_LINES -> new LinePasses<>(subject, input).split();
            case CURSOR_WALK -> new LinePasses<>(subject, input).cursorWalk();
            case PREFIX -> new WordPasses<>(subject, input).prefix();
            case EQUAL -> new WordPasses<>(subject, input).equal();
            case EQUAL_CI -> new WordPasses<>(subject, input).equalIgnoringCase();
            case SORT -> new WordPasses<>(subject, input).sort();
            case DOWNCASE -> new WordPasses<>(subject, input).downcase();
            case APPEND_WORDS -> new WordPasses<>(subject, input).append();
            case JOIN -> new WordPasses<>(subject, input).join();
            case FIND_ALL -> Searches.findAll(subject, input);
            case BUILD -> Derivations.build(subject, input);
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
            case CONTAINS_ADVERSARIAL, EDIT_TRACE, EDIT_TRACE_PERSISTENT, PROGRAM_EDITOR, FOOTPRINT ->
                throw new IllegalArgumentException(operation.id() + " is not one loop on a text");
        };
    }
}
