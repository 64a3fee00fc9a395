package dev.srfistrings.inventory;

import java.util.List;

/** The neutral forms of the Scheme values that have no Java type of their own. See {@link Host}. */
public sealed interface Datum {
    /** A character. */
    record Char(int scalar) implements Datum {}

    /** A symbol. */
    record Symbol(String name) implements Datum {}

    /** A vector. */
    record Vector(List<?> items) implements Datum {}

    /** A cursor that is not an index. A cursor that is one travels as a number. */
    record Cursor(long bits) implements Datum {}

    /** Multiple values. */
    record Values(List<?> items) implements Datum {}

    /** The values that stand only for themselves. */
    enum Marker implements Datum {
        EOF,
        UNSPECIFIED
    }

    /** A procedure. Whatever it throws reaches its caller unwrapped, even through a library's callback. */
    @FunctionalInterface
    non-sealed interface Callable extends Datum {
        /** Applies the procedure. */
        Object call(Object... arguments);
    }
}
