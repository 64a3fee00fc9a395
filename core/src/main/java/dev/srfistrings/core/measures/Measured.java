package dev.srfistrings.core.measures;

/** A buffer that keeps an index of its own. */
public interface Measured {
    /** The answer is good until the buffer is next edited. */
    Measures measures();
}
