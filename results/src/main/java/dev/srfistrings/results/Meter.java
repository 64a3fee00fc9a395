package dev.srfistrings.results;

import com.fasterxml.jackson.annotation.JsonValue;

/** What measured a Scheme's cost. */
public enum Meter {
    /** Nanoseconds of processor time. */
    CPU_CLOCK,
    /** Nanoseconds by the wall, where the system tells no processor time. */
    WALL_CLOCK,
    /** Instructions, as valgrind counts them. */
    INSTRUCTIONS;

    /** Returns how a verdict was reached, to follow "by". */
    public String description() {
        return switch (this) {
            case CPU_CLOCK -> "the Scheme's processor time, which cannot tell O(log n) from O(1)";
            case WALL_CLOCK -> "the wall clock, which cannot tell O(log n) from O(1)";
            case INSTRUCTIONS -> "counting instructions with valgrind";
        };
    }

    /** Returns the spelling in {@code results.json}. */
    @JsonValue
    @Override
    public String toString() {
        return Words.of(this);
    }
}
