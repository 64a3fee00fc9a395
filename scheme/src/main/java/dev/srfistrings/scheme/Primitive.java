package dev.srfistrings.scheme;

import dev.srfistrings.inventory.Datum;
import gnu.mapping.ProcedureN;
import org.jspecify.annotations.Nullable;

/** A procedure written in Java. What it throws is raised as a condition, at the place of the call if that is known. */
final class Primitive extends ProcedureN {
    private final Datum.Callable body;
    private final Conditions conditions;
    private final @Nullable Place callSite;

    Primitive(String name, Datum.Callable body, Conditions conditions, @Nullable Place callSite) {
        super(name);
        this.body = body;
        this.conditions = conditions;
        this.callSite = callSite;
    }

    Primitive calledAt(Place place) {
        return new Primitive(getName(), body, conditions, place);
    }

    @Override
    public Object applyN(Object[] arguments) {
        try {
            return conditions.signalling(() -> body.call(arguments));
        } catch (Raised raised) {
            if (callSite != null) {
                raised.locate(callSite);
            }
            throw raised;
        }
    }
}
