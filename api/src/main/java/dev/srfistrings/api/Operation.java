package dev.srfistrings.api;

/** The operations for which a backend declares a {@link Cost}. Later releases may add to them. */
public enum Operation {
    /** The length of a text. */
    LENGTH,
    /** Reading a text at scattered indexes. This is the read that SRFI 135 and 140 require to be O(1). */
    REF_RANDOM,
    /** Reading a text at each index in turn. */
    REF_SEQUENTIAL,
    /** Moving a SRFI 130 cursor by one character, and reading through it. */
    CURSOR_STEP,
    /** Overwriting a character of a mutable string with one of any width. */
    SET,
    /** Taking the middle half of a text. */
    SLICE,
    /** Joining two long texts. */
    APPEND,
    /** Adding one character at the end of a mutable string. */
    APPEND_IN_PLACE,
    /** Inserting or deleting a few characters at a scattered place in a mutable string. */
    EDIT_RANDOM,
    /** Finding a character that occurs only near the end. */
    INDEX,
    /** Finding a phrase that occurs only near the end. */
    CONTAINS,
    /** Searching a run of one letter for a near match that grows with it, so that an O(mn) search is superlinear. */
    CONTAINS_ADVERSARIAL,
    /** Comparing two texts that differ only in their last character. */
    COMPARE,
    /** Hashing a text. */
    HASH
}
