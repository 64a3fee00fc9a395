package dev.srfistrings.scheme.internal.eval;

import dev.srfistrings.inventory.Datum;
import gnu.mapping.ProcedureN;
import org.jspecify.annotations.Nullable;

/** A procedure that is written in Java and returns to its caller. */
public final class Primitive extends ProcedureN {
    /** Handles the common arguments without an array, and returns null for any others. */
    public interface Unary {
        @Nullable
        Object apply(Object only);
    }

    /** As {@link Unary}. */
    public interface Binary {
        @Nullable
        Object apply(Object first, Object second);
    }

    private final Datum.Callable body;
    final @Nullable Unary unary;
    final @Nullable Binary binary;

    public Primitive(String name, Datum.Callable body) {
        this(name, body, null, null);
    }

    private Primitive(String name, Datum.Callable body, @Nullable Unary unary, @Nullable Binary binary) {
        super(name);
        this.body = body;
        this.unary = unary;
        this.binary = binary;
    }

    public Datum.Callable body() {
        return body;
    }

    public Primitive withUnary(Unary shortcut) {
        return new Primitive(getName(), body, shortcut, binary);
    }

    public Primitive withBinary(Binary shortcut) {
        return new Primitive(getName(), body, unary, shortcut);
    }

    @Override
    public Object applyN(Object[] arguments) {
        Object quick = null;
        if (arguments.length == 1 && unary != null) {
            quick = unary.apply(arguments[0]);
        } else if (arguments.length == 2 && binary != null) {
            quick = binary.apply(arguments[0], arguments[1]);
        }
        return quick != null ? quick : body.call(arguments);
    }
}
