package dev.srfistrings.scheme;

import dev.srfistrings.scheme.internal.eval.Control;
import dev.srfistrings.scheme.internal.eval.Machine;
import dev.srfistrings.scheme.internal.eval.Primitive;
import dev.srfistrings.scheme.internal.syntax.Forms;
import gnu.lists.LList;
import gnu.mapping.Values;
import gnu.math.IntNum;
import java.util.ArrayList;
import java.util.List;

/** What {@code base.scm} needs of Java for calls, values, errors and parameters. */
final class ControlProcedures {
    private ControlProcedures() {}

    static void define(Definitions all, Context context) {
        Machine machine = context.machine();
        all.defineControl("apply", 2, Definitions.ANY, machine, given -> {
            int last = given.count() - 1;
            if (!Forms.isList(given.get(last))) {
                throw given.wrong(last, "a list");
            }
            List<Object> arguments = new ArrayList<>(given.values().subList(1, last));
            arguments.addAll(Forms.items(given.get(last)));
            return machine.enter(given.get(0), arguments.toArray());
        });
        all.define("values", new Primitive("values", Values::make));
        all.defineControl(
                "%apply-values",
                2,
                2,
                machine,
                given -> given.get(1) instanceof Values<?> several
                        ? machine.enter(given.get(0), several.getValues())
                        : machine.enter(given.get(0), given.get(1)));
        all.defineControl("%call/cc", 1, 1, machine, given -> machine.enterWithContinuation(given.get(0)));
        all.define("%case-lambda", 0, Definitions.ANY, given -> Control.choosingByCount(machine, given.values()));
        defineErrors(all, context);
        all.define(
                "%parameter",
                2, 2, given -> new Primitive("parameter", new Parameter(given.get(0), given.get(1), value -> {})));
        all.define("%converter", 1, 1, given -> parameter(given).converter());
        all.define("%exchange!", 2, 2, given -> parameter(given).exchange(given.get(1)));
    }

    private static void defineErrors(Definitions all, Context context) {
        all.define(
                "%error",
                2, 2, given -> new ErrorObject(ErrorObject.Kind.GENERAL, given.get(0), Forms.items(given.get(1))));
        all.define("%line", 0, 0, given -> IntNum.valueOf(context.machine().line()));
        all.define(
                "%line!",
                1, 1, given -> {
                    context.machine().reach(((IntNum) given.get(0)).intValue());
                    return Machine.UNSPECIFIED;
                });
        all.define(
                "%place",
                0,
                0,
                given -> context.string(context.sources()
                        .placeOf(context.machine().line())
                        .map(Place::toString)
                        .orElse("")));
        all.define(
                "%uncaught",
                1, 1, given -> {
                    throw new Exit(
                            Execution.FAILED,
                            given.get(0) instanceof ErrorObject error
                                    ? error.describe()
                                    : "uncaught exception: " + Printer.write(given.get(0)));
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
    }

    private static boolean isOfKind(Object value, ErrorObject.Kind kind) {
        return value instanceof ErrorObject error && error.kind() == kind;
    }

    private static ErrorObject error(Arguments given) {
        return given.get(0, ErrorObject.class, "an error object");
    }

    private static Parameter parameter(Arguments given) {
        if (given.get(0) instanceof Primitive primitive && primitive.body() instanceof Parameter parameter) {
            return parameter;
        }
        throw new IllegalArgumentException("parameterize: not a parameter: " + Printer.write(given.get(0)));
    }
}
