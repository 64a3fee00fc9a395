package dev.srfistrings.scheme;

import dev.srfistrings.inventory.Datum;
import dev.srfistrings.scheme.internal.eval.Machine;
import gnu.mapping.Procedure;
import java.util.function.Consumer;

/** The body of a parameter object. */
final class Parameter implements Datum.Callable {
    private final Object converter;
    private final Consumer<Object> watcher;
    private Object value;

    /** The {@code watcher} is told of each new value, and may refuse it. */
    Parameter(Object value, Object converter, Consumer<Object> watcher) {
        this.value = value;
        this.converter = converter;
        this.watcher = watcher;
    }

    Object value() {
        return value;
    }

    /** Returns a procedure, or false if there is none. */
    Object converter() {
        return converter;
    }

    Object exchange(Object newValue) {
        Object old = value;
        watcher.accept(newValue);
        value = newValue;
        return old;
    }

    /** With an argument it sets the value, as in Kawa and Chez. */
    @Override
    public Object call(Object... arguments) {
        if (arguments.length > 1) {
            throw new IllegalArgumentException("a parameter takes no arguments, but was given " + arguments.length);
        }
        if (arguments.length == 1) {
            exchange(converter instanceof Procedure convert ? Procedures.call(convert, arguments) : arguments[0]);
            return Machine.UNSPECIFIED;
        }
        return value;
    }
}
