package dev.srfistrings.costs;

/** A measurement held against its bound. */
public enum Verdict {
    /** It is within the bound. */
    HOLDS,
    /** It is beyond the bound. */
    EXCEEDS,
    /** Some of the work could not be counted. */
    INCONCLUSIVE,
    /** Nothing was measured, since the backend threw, stalled or brought the JVM down. */
    FAILED
}
