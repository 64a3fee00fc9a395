package dev.srfistrings.scheme;

import gnu.mapping.Procedure;

/** Calls Kawa's procedures, which declare {@link Throwable}, from code that declares nothing. */
final class Procedures {
    private Procedures() {}

    static Object call(Procedure procedure, Object... arguments) {
        try {
            return procedure.applyN(arguments);
        } catch (Throwable thrown) {
            throw rethrow(thrown);
        }
    }

    /** Throws {@code thrown} as it is, checked or not. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
