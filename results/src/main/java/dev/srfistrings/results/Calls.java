package dev.srfistrings.results;

import com.fasterxml.jackson.annotation.JsonValue;

/** Which calls a cost speaks of: any one, or the average of a long run. */
public enum Calls {
    WORST,
    AMORTISED;

    /** Returns the spelling in {@code results.json}. */
    @JsonValue
    @Override
    public String toString() {
        return Words.of(this);
    }
}
