package dev.srfistrings.conformance.generate;

import static dev.srfistrings.conformance.scheme.Data.concat;
import static dev.srfistrings.conformance.scheme.Data.form;

import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.subject.Edition;
import java.util.List;
import java.util.Map;

/**
 * The calls that a property makes, and how it looks at them. The arguments and the template are Scheme in which the
 * variables of {@link Calls} stand for generated values.
 *
 * <p>In the template, {@code CALL} is the call, {@code PROC} its procedure and {@code ARGS} its arguments. If an
 * argument adds to the list {@code seen}, the value of {@code CALL} is that list, oldest first.
 *
 * @param requiredCount how many of the arguments every call gives
 */
public record Signature(Edition edition, String procedure, List<?> arguments, int requiredCount, Object template) {
    public Signature withTemplate(Object other) {
        return new Signature(edition, procedure, arguments, requiredCount, other);
    }

    public Signature in(Edition other) {
        return new Signature(other, procedure, arguments, requiredCount, template);
    }

    /** Returns the template around a call with the first {@code count} arguments. */
    public Object expand(int count) {
        List<?> given = arguments.subList(0, count);
        Object call = concat(form(procedure), given);
        if (Data.symbolsIn(given).contains("seen")) {
            call = form("let", List.of(form("seen", form("quote", List.of()))), call, form("reverse", "seen"));
        }
        return Data.substitute(template, Map.of("CALL", List.of(call), "PROC", form(procedure), "ARGS", given));
    }
}
