package dev.srfistrings.results;

import com.fasterxml.jackson.annotation.JsonValue;

/** How a rule ended. */
public enum Status {
    PASS,
    FAIL,
    KNOWN_FAILURE,
    UNSUPPORTED;

    /** Returns whether the rule was broken, expectedly or not. */
    public boolean failed() {
        return this == FAIL || this == KNOWN_FAILURE;
    }

    /** Returns the spelling in {@code results.json}. */
    @JsonValue
    @Override
    public String toString() {
        return Words.of(this);
    }
}
