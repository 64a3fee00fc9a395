package dev.srfistrings.scheme;

import dev.srfistrings.scheme.internal.eval.Transfer;

/** Ends the run with a failure that is not the program's, and that {@link Interpreter#run} throws. */
final class Abort extends Transfer {
    private static final long serialVersionUID = 1;

    private final RuntimeException failure;

    Abort(RuntimeException failure) {
        super(null, failure);
        this.failure = failure;
    }

    RuntimeException failure() {
        return failure;
    }
}
