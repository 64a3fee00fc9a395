package dev.srfistrings.scheme;

import dev.srfistrings.scheme.internal.eval.Transfer;
import org.jspecify.annotations.Nullable;

/** Ends the program. */
final class Exit extends Transfer {
    private static final long serialVersionUID = 1;

    private final int status;

    /** A {@code complaint} is the line that says why. */
    Exit(int status, @Nullable String complaint) {
        super(complaint, null);
        this.status = status;
    }

    int status() {
        return status;
    }
}
