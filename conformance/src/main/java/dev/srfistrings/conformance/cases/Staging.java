package dev.srfistrings.conformance.cases;

import static dev.srfistrings.conformance.scheme.Data.form;
import static dev.srfistrings.conformance.scheme.Data.symbol;

import dev.srfistrings.conformance.generate.Call;
import dev.srfistrings.conformance.generate.Part;
import dev.srfistrings.conformance.generate.Shape;
import dev.srfistrings.conformance.scheme.Data;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A dressing that puts other calls around the sketch's own. */
interface Staging extends Dressing {
    @Override
    default boolean disturbs() {
        return true;
    }

    /** Returns a template whose steps run in order, which the arguments of a call need not. */
    static Object inOrder(Object... steps) {
        List<Object> bindings = new ArrayList<>();
        List<Object> names = new ArrayList<>(form("list"));
        for (int step = 0; step < steps.length; step++) {
            String name = List.of("earlier", "later", "latest").get(step);
            bindings.add(form(name, steps[step]));
            names.add(symbol(name));
        }
        return form("let*", bindings, names);
    }

    /** Returns {@code call} with a variable of its own for each string of a row of arguments. */
    static Call withNamedItems(Call call) {
        Map<String, Part> parts = new LinkedHashMap<>(call.parts());
        Map<String, List<?>> names = new HashMap<>();
        call.parts().forEach((variable, part) -> {
            if (part instanceof Part.Several row && !row.isForm()) {
                List<Object> items = new ArrayList<>();
                for (Part item : row.items()) {
                    String name = variable + "-" + (items.size() + 1);
                    parts.put(name, item);
                    items.add(symbol(name));
                }
                names.put(variable, items);
            }
        });
        if (names.isEmpty()) {
            return call;
        }
        List<?> arguments = (List<?>) Data.substitute(call.arguments(), names);
        return Call.of(call.signature().withArguments(arguments), arguments.size(), parts);
    }

    /** Returns {@code call} with a new object, which may be changed, for each argument that can be one. */
    static Call withMutableArguments(Call call) {
        return withNamedItems(call)
                .withMutableStrings()
                .mapLeaves(leaf ->
                        leaf instanceof Part.Chars chars && !chars.isString() && chars.holder() != Part.Holder.ARGUMENTS
                                ? chars.with(chars.kind(), Shape.BUILT)
                                : leaf);
    }

    /** Returns the variables that hold a string, a list, a vector or a bytevector that the procedure gets. */
    static List<String> heldArguments(Call call) {
        List<String> given = Data.symbolsIn(call.arguments());
        return call.parts().entrySet().stream()
                .filter(part -> Call.isHeld(part.getValue()) && given.contains(part.getKey()))
                .map(Map.Entry::getKey)
                .toList();
    }
}
