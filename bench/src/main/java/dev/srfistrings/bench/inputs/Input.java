package dev.srfistrings.bench.inputs;

import java.io.Serializable;

/** What an operation works on. */
public sealed interface Input extends Serializable permits TextInput, TraceInput {
    /** Returns a built-in name or a file's name. */
    String name();

    /** Returns the number of characters; for a trace, after its last edit. */
    int size();

    /** Returns whether any character lies beyond U+FFFF, so that UTF-16 units are not characters. */
    boolean hasAstral();
}
