package dev.srfistrings.api;

/** The operations for which a backend declares a {@link Cost}. A bound holds for texts and for mutable
 * strings alike, unless its operation says otherwise. Later releases may add to them. */
public enum Operation {
    /** The length. */
    LENGTH,
    /** Reading a text at scattered indexes. This is the read that SRFI 135 and 140 require to be O(1). */
    REF_RANDOM,
    /** Reading at each index in turn. */
    REF_SEQUENTIAL,
    /** Moving a SRFI 130 cursor by one character, and reading through it. */
    CURSOR_STEP,
    /** Overwriting a character of a mutable string with one of any width. */
    SET,
    /** Taking a long part, or all but the first character. */
    SLICE,
    /** Joining two long strings, or a long one and a character. */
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
    /** Comparing two strings that differ only in their last character. */
    COMPARE,
    /** Hashing a text. */
    HASH,
    /** Reading a mutable string at scattered indexes, also between edits. The SRFIs set no bound on this. */
    REF_MUTABLE,
    /** Consuming a text: each call drops one character from what the last one left. */
    DROP,
    /** Finding a scattered line's start and end, or the line of a position, also between edits. */
    LINE,
    /** Turning a scattered position to or from a UTF-8 or UTF-16 offset, also between edits. */
    OFFSET,
    /** Taking a text's {@link Textual#asCharSequence()}, and reading one unit of it. */
    CHAR_SEQUENCE,
    /** Finding the next or the previous grapheme at a scattered position. */
    GRAPHEME,
    /** Writing a text to a stream, and reading one back, whole and by lines. */
    STREAM
}
