package dev.srfistrings.scheme;

import gnu.lists.LList;
import gnu.mapping.Procedure;
import java.util.List;

/** R7RS's procedures for exceptions, and {@code dynamic-wind}. */
final class ControlProcedures {
    private ControlProcedures() {}

    static void define(Definitions all, Context context) {
        Conditions conditions = context.conditions();
        all.define("raise", 1, 1, given -> conditions.raise(given.get(0)));
        all.define("raise-continuable", 1, 1, given -> conditions.raiseContinuable(given.get(0)));
        all.define(
                "with-exception-handler",
                2,
                2,
                given -> conditions.withHandler(given.procedure(0), given.procedure(1)));
        all.define("error", 1, Definitions.ANY, given -> {
            List<Object> irritants = List.copyOf(given.values().subList(1, given.count()));
            return conditions.raise(new ErrorObject(ErrorObject.Kind.GENERAL, given.get(0), irritants));
        });
        all.define("error-object?", 1, 1, given -> given.get(0) instanceof ErrorObject);
        all.define("file-error?", 1, 1, given -> isOfKind(given.get(0), ErrorObject.Kind.FILE));
        all.define("read-error?", 1, 1, given -> isOfKind(given.get(0), ErrorObject.Kind.READ));
        all.define(
                "error-object-irritants",
                1,
                1,
                given -> LList.makeList(error(given).irritants()));
        all.define("error-object-message", 1, 1, given -> {
            Object message = error(given).message();
            return message instanceof String ours ? context.string(ours) : message;
        });
        all.define(
                "dynamic-wind",
                3,
                3,
                given -> wind(conditions, given.procedure(0), given.procedure(1), given.procedure(2)));
    }

    private static boolean isOfKind(Object value, ErrorObject.Kind kind) {
        return value instanceof ErrorObject error && error.kind() == kind;
    }

    private static ErrorObject error(Arguments given) {
        return given.get(0, ErrorObject.class, "an error object");
    }

    private static Object wind(Conditions conditions, Procedure before, Procedure during, Procedure after) {
        Procedures.call(before);
        boolean unwinds = true;
        try {
            // A handler must run before the after thunk does.
            return conditions.signalling(during::apply0);
        } catch (Exit exit) {
            unwinds = exit.unwinds();
            throw exit;
        } finally {
            if (unwinds) {
                Procedures.call(after);
            }
        }
    }
}
