package dev.srfistrings.scheme.internal.eval;

import org.jspecify.annotations.Nullable;

/** Leaves through Java's frames. No Scheme handler sees it. */
public abstract class Transfer extends RuntimeException {
    private static final long serialVersionUID = 1;

    protected Transfer(@Nullable String message, @Nullable Throwable cause) {
        super(message, cause, false, false);
    }
}
