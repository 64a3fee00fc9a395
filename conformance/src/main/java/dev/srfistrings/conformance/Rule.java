package dev.srfistrings.conformance;

/**
 * One thing that a spec asks of one procedure.
 *
 * @param id stable, such as {@code srfi13.string-pad.truncates-left}
 * @param library such as {@code srfi-13}
 * @param procedure the Scheme name
 * @param section the title of the spec's section
 * @param spec a link into the spec
 */
public record Rule(
        String id, String library, String procedure, Strength strength, String sentence, String section, String spec) {
    /** How firmly the spec asks. */
    public enum Strength {
        MUST,
        SHOULD,
        /** The spec says "it is an error" and lets anything happen, and the rule asks for an exception. */
        STRICT
    }
}
