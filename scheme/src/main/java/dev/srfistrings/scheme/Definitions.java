package dev.srfistrings.scheme;

import gnu.mapping.Location;
import gnu.mapping.WrongArguments;
import java.util.Arrays;
import java.util.Map;

/** Collects procedures that are written in Java and are in no inventory. */
record Definitions(Context context, Map<String, Location<?>> bindings) {
    /** As the most arguments, means that there is no limit. */
    static final int ANY = -1;

    interface Body {
        Object apply(Arguments arguments) throws Exception;
    }

    void define(String name, int least, int most, Body body) {
        bindings.put(name, Constant.of(procedure(name, least, most, body)));
    }

    Primitive procedure(String name, int least, int most, Body body) {
        return context.primitive(name, given -> {
            String miscount = WrongArguments.checkArgCount(name, least, most, given.length);
            if (miscount != null) {
                throw new IllegalArgumentException(miscount);
            }
            try {
                return body.apply(new Arguments(name, Arrays.asList(given)));
            } catch (Exception failure) {
                throw Procedures.rethrow(failure);
            }
        });
    }
}
