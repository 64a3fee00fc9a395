package dev.srfistrings.cli.console;

/** What the command's exit status means. Scripts rely on these. */
public final class ExitCode {
    public static final int OK = 0;

    /** A rule, a cost, a comparison or the Scheme program failed. */
    public static final int FAILED = 1;

    /** The call or an input was wrong. */
    public static final int BAD_INPUT = 2;

    /** A fault in this program or in a backend stopped the run, so there is no verdict. */
    public static final int CRASHED = 3;

    private ExitCode() {}
}
