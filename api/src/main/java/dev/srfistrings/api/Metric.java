package dev.srfistrings.api;

/** What {@link Textual#measure} counts. Later releases may add to them. */
public enum Metric {
    /** The bytes of the characters in UTF-8. */
    UTF8_BYTES,
    /** The units of the characters in UTF-16, as in a Java string or the Language Server Protocol. */
    UTF16_UNITS,
    /** LF, CR and CRLF. A CRLF counts once, at its CR. */
    LINE_ENDS
}
