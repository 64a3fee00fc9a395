package dev.srfistrings.conformance.subject;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Textual;

/** A family of the Java methods that editors and tools need, which no Scheme procedure reaches. Each has a rule. */
public enum JavaMethods {
    LINES(
            "java-lines",
            "Lines end at LF, CR and CRLF, also where an edit splits or joins a CRLF, and in old versions."),
    OFFSETS("java-offsets", "UTF-8 and UTF-16 offsets agree with the characters, also through edits."),
    UNITS("java-units", "asCharSequence has the UTF-16 units in any order, and matcher counts characters."),
    STREAMS(
            "java-streams",
            "Streams carry the characters as UTF-8 however they are cut, and malformed bytes are refused with their offset."),
    GRAPHEMES("java-graphemes", "A caret moves by extended grapheme clusters.");

    private final String aspect;
    private final String sentence;

    JavaMethods(String aspect, String sentence) {
        this.aspect = aspect;
        this.sentence = sentence;
    }

    public String aspect() {
        return aspect;
    }

    public String sentence() {
        return sentence;
    }

    /**
     * Checks a string, and others that the backend makes of it.
     *
     * @throws AssertionError that names the method at fault
     */
    void check(Backend backend, Textual string) {
        switch (this) {
            case LINES ->
                EditedStrings.forEach(
                        backend, string, (edited, chars) -> PositionContract.checkLines(backend, edited, chars));
            case OFFSETS -> EditedStrings.forEach(backend, string, PositionContract::checkOffsets);
            case UNITS -> EditedStrings.forEach(backend, string, PositionContract::checkUnits);
            case STREAMS ->
                EditedStrings.forEach(backend, string, (edited, chars) -> StreamContract.check(backend, edited, chars));
            case GRAPHEMES -> PositionContract.checkGraphemes(backend, string);
        }
    }
}
