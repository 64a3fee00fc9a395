package dev.srfistrings.api;

/** How the work of an operation grows with the length n of its text, from best to worst. */
public enum Growth {
    /** O(1). */
    CONSTANT,
    /** O(log n). */
    LOG,
    /** A fractional power of n, such as its square root. */
    SUBLINEAR,
    /** O(n). */
    LINEAR,
    /** Worse than O(n). */
    SUPERLINEAR
}
