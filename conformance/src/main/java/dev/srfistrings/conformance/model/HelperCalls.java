package dev.srfistrings.conformance.model;

import static dev.srfistrings.conformance.scheme.Data.concat;
import static dev.srfistrings.conformance.scheme.Data.form;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.inventory.Datum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the calls that an expression makes of other procedures than the one that it is about. */
public final class HelperCalls {
    private static final int MOST_CALLS = 24;
    private static final int MOST_CHARS = 5000;

    private final Edition edition;
    private final Set<Object> calls = new LinkedHashSet<>();

    private HelperCalls(Edition edition) {
        this.edition = edition;
    }

    /** Returns each as an expression that stands alone. A mutator, and a call with a callback or a cursor, is left out. */
    public static List<Object> in(Model model, Object expression, String judged) {
        HelperCalls found = new HelperCalls(model.edition());
        model.trace(expression, (name, arguments) -> {
            if (!name.equals(judged) && !name.endsWith("!") && found.calls.size() < MOST_CALLS) {
                found.written(name, Arrays.asList(arguments)).ifPresent(found.calls::add);
            }
        });
        return List.copyOf(found.calls);
    }

    private Optional<Object> written(String operator, List<?> values) {
        List<Object> operands = new ArrayList<>();
        for (Object value : values) {
            Optional<Object> operand = written(value);
            if (operand.isEmpty()) {
                return operand;
            }
            operands.add(operand.get());
        }
        return Optional.of(concat(form(operator), operands));
    }

    private Optional<Object> written(Object value) {
        if (value instanceof Textual string) {
            return string.length() > MOST_CHARS ? Optional.empty() : Optional.of(written(string));
        }
        if (value instanceof List<?> list) {
            return list.size() > MOST_CALLS ? Optional.empty() : written("list", list);
        }
        return Optional.of(value).filter(atom -> atom instanceof Integer || atom instanceof Datum.Char);
    }

    private Object written(Textual string) {
        Object literal = Data.observe(string);
        if (string instanceof MutableText) {
            return edition.isSrfi140() ? form("string-copy", literal) : literal;
        }
        return edition == Edition.SRFI_135 ? form("string->text", literal) : literal;
    }
}
