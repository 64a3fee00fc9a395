package dev.srfistrings.scheme;

import gnu.kawa.reflect.FieldLocation;
import gnu.lists.Pair;
import gnu.mapping.Environment;
import gnu.mapping.Location;
import gnu.mapping.Symbol;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The global names of a program or of a library that it defines. */
final class TopLevel {
    private final Context context;
    private final Libraries libraries;
    private final Environment environment = Environment.make();

    /** These hold against {@code (scheme base)}, in whichever order the two are imported. */
    private final Set<String> stringLibraryNames = new HashSet<>();

    /** The names that the source defines or sets, and whose first values a call must therefore not be tied to. */
    private final Set<String> assignedNames = new HashSet<>();

    /** Those of them that it does so more than once. */
    private final Set<String> reassignedNames = new HashSet<>();

    TopLevel(Context context, Libraries libraries) {
        this.context = context;
        this.libraries = libraries;
        add(libraries.alwaysVisible());
    }

    Context context() {
        return context;
    }

    Libraries libraries() {
        return libraries;
    }

    Environment environment() {
        return environment;
    }

    void add(Map<String, Location<?>> bindings) {
        bindings.forEach((name, location) -> {
            if (!stringLibraryNames.contains(name)) {
                bind(name, location);
            }
        });
    }

    void addStringLibrary(Map<String, Location<?>> bindings) {
        stringLibraryNames.addAll(bindings.keySet());
        bindings.forEach(this::bind);
    }

    /** Takes note of forms that are to come, so that a call that precedes a redefinition reaches the new value. */
    void expect(List<?> forms) {
        Forms.walk(forms, form -> {
            String keyword = Forms.keyword(form);
            if (keyword.equals("define-record-type")) {
                Forms.walk(List.of(form), part -> Forms.items(part).forEach(this::expectAssignment));
            } else if (form.getCdr() instanceof Pair rest && keyword.matches("define|define-values|set!")) {
                Object target = rest.getCar();
                expectAssignment(target instanceof Pair header ? header.getCar() : target);
                if (keyword.equals("define-values")) {
                    Forms.items(target).forEach(this::expectAssignment);
                }
            }
        });
    }

    Optional<Location<?>> find(String name) {
        Location<?> location = environment.lookup(Symbol.valueOf(name));
        return location != null && location.isBound() ? Optional.of(location) : Optional.empty();
    }

    /** Returns the primitive that a global name will stand for throughout the run. */
    Optional<Primitive> constantPrimitive(String name) {
        return find(name)
                .filter(location -> !assignedNames.contains(name))
                .map(location -> location.get() instanceof Primitive primitive ? primitive : null);
    }

    boolean isReassigned(String name) {
        return reassignedNames.contains(name);
    }

    Object evaluate(Pair form) throws Throwable {
        return new FormCompiler(this).evaluate(form);
    }

    private void expectAssignment(Object target) {
        if (target instanceof Symbol symbol) {
            String name = symbol.getName();
            if (assignedNames.add(name)) {
                find(name).ifPresent(location -> bind(name, location.getBase()));
            } else {
                reassignedNames.add(name);
            }
        }
    }

    private void bind(String name, Location<?> location) {
        boolean isBuiltIn = location instanceof FieldLocation || location instanceof Constant;
        if (isBuiltIn && assignedNames.contains(name)) {
            // Kawa compiles a call to one of its fields in line, but looks a variable up each time.
            environment.define(Symbol.valueOf(name), null, location.get());
        } else {
            environment.addLocation(Symbol.valueOf(name), null, location);
        }
    }
}
