package dev.srfistrings.results;

import com.fasterxml.jackson.annotation.JsonValue;

/** A class of growth, from best to worst. */
public enum Bound {
    CONSTANT,
    LOG,
    SUBLINEAR,
    LINEAR,
    SUPERLINEAR;

    /** Returns the class as a reader knows it, such as "O(log n)". */
    public String notation() {
        return switch (this) {
            case CONSTANT -> "O(1)";
            case LOG -> "O(log n)";
            case SUBLINEAR -> "below O(n)";
            case LINEAR -> "O(n)";
            case SUPERLINEAR -> "above O(n)";
        };
    }

    /** Returns the spelling in {@code results.json}. */
    @JsonValue
    @Override
    public String toString() {
        return Fields.spelling(this);
    }
}
