package dev.srfistrings.scheme;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Textual;
import dev.srfistrings.inventory.Datum;

/** What the procedures and the compiler of one run have in common. */
record Context(Backend backend, StringKind kind, Sources sources, Conditions conditions) {
    static Context of(Backend backend, StringKind kind, Sources sources) {
        return new Context(backend, kind, sources, new Conditions(sources));
    }

    /** Returns a string of the kind that a literal is. */
    Textual string(String characters) {
        return kind.literal(backend, characters);
    }

    SourceReader reader() {
        return new SourceReader(sources, this::string);
    }

    Primitive primitive(String name, Datum.Callable body) {
        return new Primitive(name, body, conditions, null);
    }
}
