package dev.srfistrings.scheme;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.srfistrings.inventory.Library;
import gnu.lists.Pair;
import gnu.lists.PairWithPosition;
import gnu.mapping.Location;
import gnu.mapping.Symbol;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;

/** Compiles the macros of {@code macros.scm}, each when it is first used. */
final class Macros {
    private static final String FILE = "macros.scm";

    private final Context context;
    private final Libraries libraries;
    private final Map<String, Location<?>> helpers = new HashMap<>();

    Macros(Context context, Libraries libraries) {
        this.context = context;
        this.libraries = libraries;
        Definitions all = new Definitions(context, helpers);
        all.define("guard", 2, 2, given -> context.conditions().guard(given.procedure(0), given.procedure(1)));
        Records.define(all);
    }

    Constant named(String name) {
        return new Constant(() -> compile(name));
    }

    private Object compile(String name) {
        Pair definition = context.reader().readAll(FILE, source()).stream()
                .filter(form -> Forms.items(Forms.items(form).get(1)).contains(Symbol.valueOf(name)))
                .findFirst()
                .orElseThrow();
        TopLevel topLevel = new TopLevel(context, libraries);
        Pair linked =
                new PairWithPosition((PairWithPosition) definition, definition.getCar(), link(definition.getCdr()));
        context.conditions().unhandled(() -> topLevel.evaluate(linked));
        return topLevel.find(name).orElseThrow().get();
    }

    /** The copy has no places, so an error in an expansion is reported where the macro is used. */
    private Object link(Object form) {
        if (form instanceof Pair pair) {
            return new Pair(link(pair.getCar()), link(pair.getCdr()));
        }
        if (!(form instanceof Symbol symbol) || !symbol.getName().startsWith("%")) {
            return form;
        }
        String name = symbol.getName().substring(1);
        return requireNonNull(
                        helpers.containsKey(name)
                                ? helpers.get(name)
                                : libraries.bind(Library.SRFI_13).get(name))
                .get();
    }

    private static String source() {
        try (InputStream stream = requireNonNull(Macros.class.getResourceAsStream(FILE))) {
            return new String(stream.readAllBytes(), UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
