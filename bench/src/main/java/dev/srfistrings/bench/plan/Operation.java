package dev.srfistrings.bench.plan;

import dev.srfistrings.bench.inputs.Input;
import dev.srfistrings.bench.inputs.TraceInput;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What is measured. {@code docs/benchmarks.md} says what one call of each is. */
public enum Operation {
    PROGRAM_INTERPRETER(Family.PROGRAM),
    PROGRAM_PARSER(Family.PROGRAM),
    PROGRAM_SEARCH(Family.PROGRAM),
    PROGRAM_EDITOR(Family.PROGRAM),
    FROM_BYTES(Family.EVERYDAY),
    TO_BYTES(Family.EVERYDAY),
    STRING_ROUND_TRIP(Family.EVERYDAY),
    FIND_WORD(Family.EVERYDAY),
    FIND_CHAR(Family.EVERYDAY),
    FIND_ALL(Family.EVERYDAY),
    PREFIX(Family.EVERYDAY),
    EQUAL(Family.EVERYDAY),
    EQUAL_CI(Family.EVERYDAY),
    SORT(Family.EVERYDAY),
    TRIM(Family.EVERYDAY),
    DOWNCASE(Family.EVERYDAY),
    APPEND_WORDS(Family.EVERYDAY),
    SPLIT_LINES(Family.EVERYDAY),
    JOIN(Family.EVERYDAY),
    BUILD(Family.EVERYDAY),
    CURSOR_WALK(Family.EVERYDAY),
    REF_RANDOM,
    REF_SEQUENTIAL,
    SCAN,
    SLICE,
    APPEND,
    SET,
    INDEX,
    CONTAINS,
    CONTAINS_ADVERSARIAL,
    CONTAINS_PERIODIC,
    COMPARE,
    HASH,
    UPCASE,
    SPLIT,
    DECODE_UTF8,
    ENCODE_UTF8,
    EDIT_TRACE,
    EDIT_RANDOM,
    EDIT_TRACE_PERSISTENT,
    EDIT_RANDOM_PERSISTENT,
    FOOTPRINT,
    CONTROL_CONSTANT,
    CONTROL_LINEAR;

    /** How much work one call is. */
    public enum Family {
        /** A whole run of a small program. */
        PROGRAM,
        /** A pass over all the words or lines of a text. */
        EVERYDAY,
        /** One procedure on the text as a whole. */
        SINGLE;

        /** Returns its operations in a new set. */
        public Set<Operation> operations() {
            Set<Operation> operations = EnumSet.allOf(Operation.class);
            operations.removeIf(operation -> operation.family != this);
            return operations;
        }
    }

    private final Family family;

    Operation() {
        this(Family.SINGLE);
    }

    Operation(Family family) {
        this.family = family;
    }

    /** Returns the name on the command line and in results. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the name of its JMH benchmark, which is the id in camel case. */
    public String methodName() {
        return Pattern.compile("-(.)")
                .matcher(id())
                .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    }

    public Family family() {
        return family;
    }

    /** Returns whether this works on a trace; all others work on a text. */
    public boolean replaysTrace() {
        return this == EDIT_TRACE || this == EDIT_TRACE_PERSISTENT || this == PROGRAM_EDITOR;
    }

    boolean accepts(Input input) {
        return replaysTrace() == input instanceof TraceInput;
    }

    /** A control tests the harness, so it runs on {@link Peer#LIMIT} alone. */
    public boolean isControl() {
        return this == CONTROL_CONSTANT || this == CONTROL_LINEAR;
    }
}
