package dev.srfistrings.scheme.internal.eval;

import dev.srfistrings.inventory.Datum;
import gnu.mapping.ProcedureN;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A procedure that is written in Java and ends in a tail call, as {@code apply} does. */
public final class Control extends ProcedureN {
    private final Machine machine;
    private final Datum.Callable step;

    /** {@code step} returns a value, or what a method of the machine that begins with "enter" gave it. */
    public Control(@Nullable String name, Machine machine, Datum.Callable step) {
        super(name);
        this.machine = machine;
        this.step = step;
    }

    /** Returns the procedure of a {@code case-lambda}, whose clauses are each a lambda's value. */
    public static Control choosingByCount(Machine machine, List<Object> clauses) {
        Closure[] closures = clauses.toArray(Closure[]::new);
        return new Control(null, machine, arguments -> {
            for (Closure clause : closures) {
                if (clause.code.accepts(arguments.length)) {
                    return clause.frameFor(arguments);
                }
            }
            throw new IllegalArgumentException("case-lambda: no clause takes " + Code.counted(arguments.length));
        });
    }

    Object enter(Object[] arguments) {
        return step.call(arguments);
    }

    @Override
    public Object applyN(Object[] arguments) {
        return machine.call(this, arguments);
    }
}
