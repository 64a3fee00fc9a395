package dev.srfistrings.results;

import com.fasterxml.jackson.annotation.JsonValue;

/** What came of making a Scheme's failing call again, in a new process. */
public enum Replay {
    /** It fails there too. */
    CONFIRMED,
    /** It is right there, and wrong again after the rule's earlier calls. */
    NEEDS_EARLIER_CALLS,
    /** The whole rule holds there, so some other rule's call had done harm. */
    UNCONFIRMED;

    /** Returns the spelling in {@code results.json}. */
    @JsonValue
    @Override
    public String toString() {
        return Words.of(this);
    }
}
