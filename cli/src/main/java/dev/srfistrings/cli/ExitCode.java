package dev.srfistrings.cli;

/** What the command's exit status means. Scripts rely on these. */
final class ExitCode {
    static final int OK = 0;

    /** A rule, a cost, a comparison or the Scheme program failed. */
    static final int FAILED = 1;

    /** The call or an input was wrong. */
    static final int BAD_INPUT = 2;

    /** A fault in this program or in a backend stopped the run, so there is no verdict. */
    static final int CRASHED = 3;

    private ExitCode() {}
}
