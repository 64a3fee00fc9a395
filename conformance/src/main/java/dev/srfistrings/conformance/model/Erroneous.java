package dev.srfistrings.conformance.model;

/** Thrown where a spec says "it is an error", after which anything may happen. */
final class Erroneous extends RuntimeException {
    private static final long serialVersionUID = 1;

    Erroneous(String message) {
        super(message, null, false, false);
    }

    static void unless(boolean holds, String problem) {
        if (!holds) {
            throw new Erroneous(problem);
        }
    }
}
