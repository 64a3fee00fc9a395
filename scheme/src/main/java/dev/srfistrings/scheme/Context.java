package dev.srfistrings.scheme;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Textual;
import dev.srfistrings.scheme.internal.eval.Machine;

/** What the procedures and the libraries of one run have in common. */
record Context(Backend backend, StringKind kind, Sources sources, Machine machine) {
    /** Returns a string of the kind that a literal is. */
    Textual string(String characters) {
        return kind.literal(backend, characters);
    }

    SourceReader reader() {
        return new SourceReader(sources, this::string);
    }
}
