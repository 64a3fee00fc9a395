package dev.srfistrings.results;

import com.fasterxml.jackson.annotation.JsonValue;

/** A measured cost held against the declared one. */
public enum Verdict {
    HOLDS,
    EXCEEDS,
    INCONCLUSIVE;

    /** Returns the spelling in {@code results.json}. */
    @JsonValue
    @Override
    public String toString() {
        return Fields.spelling(this);
    }
}
