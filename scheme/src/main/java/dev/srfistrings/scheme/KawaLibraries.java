package dev.srfistrings.scheme;

import dev.srfistrings.scheme.internal.eval.Global;
import dev.srfistrings.scheme.internal.eval.Primitive;
import gnu.expr.Mangling;
import gnu.mapping.Location;
import gnu.mapping.Procedure;
import gnu.mapping.WrongType;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The libraries whose names, and whose procedures on numbers, lists, vectors and ports, are taken from Kawa. */
final class KawaLibraries {
    /** The libraries of R7RS that a program sees without importing them. */
    static final List<String> STANDARD = Stream.of(
                    "r5rs",
                    "base",
                    "case-lambda",
                    "char",
                    "complex",
                    "cxr",
                    "eval",
                    "file",
                    "inexact",
                    "lazy",
                    "load",
                    "process-context",
                    "read",
                    "repl",
                    "time",
                    "write")
            .map(name -> "(scheme " + name + ")")
            .toList();

    private static final Map<String, String> OTHER_CLASSES = Map.of("(srfi 1)", "gnu.kawa.slib.srfi1");

    private KawaLibraries() {}

    static boolean has(String library) {
        return STANDARD.contains(library) || OTHER_CLASSES.containsKey(library);
    }

    /** A compiled library has a public field for each export. Kawa loads what one refers to when it is first used. */
    static Map<String, Object> exports(String library) {
        String className = OTHER_CLASSES.getOrDefault(
                library,
                "kawa.lib." + library.substring(1, library.length() - 1).replace(' ', '.'));
        Map<String, Object> exports = new HashMap<>();
        try {
            for (Field field : Class.forName(className).getFields()) {
                String name = Mangling.demangleField(field.getName());
                if (field.getDeclaringClass().getName().equals(className) && !name.matches("[$%].*")) {
                    exports.put(name, Global.builtIn(name, () -> primitive(name, field)));
                }
            }
        } catch (ClassNotFoundException missing) {
            throw new IllegalStateException("Kawa lacks " + library, missing);
        }
        if (library.equals("(scheme char)")) {
            // R7RS has these here, and Kawa in (scheme base).
            exports("(scheme base)").forEach((name, binding) -> {
                if (name.matches("string-.*case")) {
                    exports.put(name, binding);
                }
            });
        }
        return exports;
    }

    private static Primitive primitive(String name, Field field) {
        try {
            Object value = field.get(null);
            Procedure procedure = (Procedure) (value instanceof Location<?> alias ? alias.get() : value);
            UnaryOperator<Object[]> complete = DataProcedures.withOurEquality(name);
            List<Preconditions.Kind> kinds = Preconditions.of(name);
            return new Primitive(name, given -> {
                if (!kinds.isEmpty()) {
                    Preconditions.check(kinds, new Arguments(name, Arrays.asList(given)));
                }
                return call(procedure, complete.apply(given));
            });
        } catch (IllegalAccessException | ClassCastException unusable) {
            throw new Abort(new IllegalStateException("Kawa's " + name + " is no procedure", unusable));
        }
    }

    private static Object call(Procedure procedure, Object[] arguments) {
        try {
            return KawaHost.fromKawa(Procedures.call(procedure, arguments));
        } catch (WrongType wrong) {
            // Kawa does not always say which argument it means.
            for (int index = 0; index < arguments.length; index++) {
                boolean isOwn = Objects.equals(wrong.procname, procedure.getName());
                if (isOwn
                        && (arguments[index] == wrong.argValue || (arguments.length == 1 && wrong.argValue == null))) {
                    throw new WrongType(procedure, index + 1, arguments[index]);
                }
            }
            throw wrong;
        }
    }
}
