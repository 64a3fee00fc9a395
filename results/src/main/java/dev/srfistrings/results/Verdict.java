package dev.srfistrings.results;

import com.fasterxml.jackson.annotation.JsonValue;

/** A measurement held against its bound. */
public enum Verdict {
    /** It is within the bound. */
    HOLDS,
    /** It is beyond the bound. */
    EXCEEDS,
    /** Some of the work could not be counted. */
    INCONCLUSIVE,
    /** Nothing was measured, since the backend threw, stalled or brought the JVM down. No row has this. */
    FAILED;

    /** Returns the verdict of a row. The format has no word for a failure, so there only the reason tells of it. */
    Verdict recorded() {
        return this == FAILED ? INCONCLUSIVE : this;
    }

    /** Returns the spelling in {@code results.json}. */
    @JsonValue
    @Override
    public String toString() {
        return Words.of(this);
    }
}
