package dev.srfistrings.scheme;

/** Ends the program. No handler sees it. */
final class Exit extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;
    private final boolean unwinds;

    /** If it {@code unwinds}, the after thunks of {@code dynamic-wind} run on the way out. */
    Exit(int status, boolean unwinds) {
        super(null, null, false, false);
        this.status = status;
        this.unwinds = unwinds;
    }

    int status() {
        return status;
    }

    boolean unwinds() {
        return unwinds;
    }
}
