package dev.srfistrings.conformance.scheme;

import dev.srfistrings.inventory.Datum;

/** The jump to a continuation. As in most Schemes on the JVM, one can be left through but not come back to. */
final class Escape extends RuntimeException {
    private static final long serialVersionUID = 1;

    private transient Object value = false;
    private boolean expired;

    private Escape() {
        super("a continuation was called", null, false, false);
    }

    static Object callWithContinuation(Datum.Callable receiver) {
        Escape escape = new Escape();
        try {
            return receiver.call((Datum.Callable) values -> {
                escape.value = values[0];
                throw escape.expired ? new Raise("a continuation cannot be entered again") : escape;
            });
        } catch (Escape thrown) {
            if (!thrown.equals(escape)) {
                throw thrown;
            }
            return escape.value;
        } finally {
            escape.expired = true;
        }
    }
}
