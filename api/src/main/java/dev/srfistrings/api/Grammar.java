package dev.srfistrings.api;

/** Where the delimiter stands, in joining and splitting. */
public enum Grammar {
    /** Between elements. */
    INFIX,
    /** Between elements; joining no elements, or splitting no characters, is an error. */
    STRICT_INFIX,
    /** Before each element. */
    PREFIX,
    /** After each element. */
    SUFFIX
}
