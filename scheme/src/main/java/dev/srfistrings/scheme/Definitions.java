package dev.srfistrings.scheme;

import dev.srfistrings.inventory.Datum;
import dev.srfistrings.scheme.internal.eval.Control;
import dev.srfistrings.scheme.internal.eval.Global;
import dev.srfistrings.scheme.internal.eval.Machine;
import dev.srfistrings.scheme.internal.eval.Primitive;
import gnu.mapping.WrongArguments;
import java.util.Arrays;
import java.util.Map;

/** Collects procedures that are written in Java and are in no inventory. */
record Definitions(Map<String, Object> bindings) {
    /** As the most arguments, means that there is no limit. */
    static final int ANY = -1;

    interface Body {
        Object apply(Arguments arguments) throws Exception;
    }

    void define(String name, int least, int most, Body body) {
        define(name, procedure(name, least, most, body));
    }

    void define(String name, Object value) {
        bindings.put(name, Global.builtIn(name, () -> value));
    }

    /** The body may end in a tail call. */
    void defineControl(String name, int least, int most, Machine machine, Body body) {
        define(name, new Control(name, machine, checked(name, least, most, body)));
    }

    static Primitive procedure(String name, int least, int most, Body body) {
        return new Primitive(name, checked(name, least, most, body));
    }

    private static Datum.Callable checked(String name, int least, int most, Body body) {
        return given -> {
            if (given.length < least || (most != ANY && given.length > most)) {
                throw new IllegalArgumentException(WrongArguments.checkArgCount(name, least, most, given.length));
            }
            try {
                return body.apply(new Arguments(name, Arrays.asList(given)));
            } catch (Exception failure) {
                throw Procedures.rethrow(failure);
            }
        };
    }
}
