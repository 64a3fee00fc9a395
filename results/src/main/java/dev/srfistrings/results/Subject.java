package dev.srfistrings.results;

import com.fasterxml.jackson.annotation.JsonValue;
import org.jspecify.annotations.Nullable;

/**
 * Something that was benchmarked.
 *
 * @param maven {@code group:artifact:version}, where known
 */
public record Subject(
        String name,
        Kind kind,
        @Nullable String description,
        @Nullable String maven) {
    public Subject {
        Fields.present("name", name);
        Fields.present("kind", kind);
    }

    /** Only a backend can be recommended. Peers are there to be compared with. */
    public enum Kind {
        BACKEND,
        PEER;

        @JsonValue
        @Override
        public String toString() {
            return Words.of(this);
        }
    }
}
