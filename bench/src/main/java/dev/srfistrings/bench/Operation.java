package dev.srfistrings.bench;

import dev.srfistrings.bench.inputs.Input;
import dev.srfistrings.bench.inputs.TraceInput;
import java.util.Locale;

/** What is measured. {@code docs/benchmarks.md} says what one call of each is. */
public enum Operation {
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

    /** Returns the name on the command line and in results. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns whether this works on a trace; all others work on a text. */
    public boolean replaysTrace() {
        return this == EDIT_TRACE || this == EDIT_TRACE_PERSISTENT;
    }

    boolean accepts(Input input) {
        return replaysTrace() == input instanceof TraceInput;
    }

    /** A control tests the harness, so it runs on {@link Peer#LIMIT} alone. */
    boolean isControl() {
        return this == CONTROL_CONSTANT || this == CONTROL_LINEAR;
    }
}
