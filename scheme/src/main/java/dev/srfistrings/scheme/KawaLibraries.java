package dev.srfistrings.scheme;

import gnu.expr.Mangling;
import gnu.kawa.reflect.StaticFieldLocation;
import gnu.mapping.Location;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The libraries that are taken from Kawa, before their string procedures are replaced. */
final class KawaLibraries {
    /** The libraries of R7RS that a program sees without importing them. */
    static final List<String> STANDARD = List.of(
            "(scheme base)",
            "(scheme case-lambda)",
            "(scheme char)",
            "(scheme complex)",
            "(scheme cxr)",
            "(scheme file)",
            "(scheme inexact)",
            "(scheme lazy)",
            "(scheme process-context)",
            "(scheme read)",
            "(scheme time)",
            "(scheme write)");

    /** The SRFIs that programs with strings commonly need, and that make no strings themselves. */
    private static final Map<String, String> SRFI_CLASSES = Map.of(
            "(srfi 1)", "gnu.kawa.slib.srfi1",
            "(srfi 2)", "gnu.kawa.slib.srfi2",
            "(srfi 8)", "kawa.lib.srfi.8",
            "(srfi 26)", "kawa.lib.srfi.26");

    private KawaLibraries() {}

    static boolean has(String library) {
        return STANDARD.contains(library) || SRFI_CLASSES.containsKey(library);
    }

    /** A compiled library has a public field for each export. Kawa loads what one refers to when it is first used. */
    static Map<String, Location<?>> exports(String library) {
        String className = SRFI_CLASSES.getOrDefault(
                library,
                "kawa.lib." + library.substring(1, library.length() - 1).replace(' ', '.'));
        Map<String, Location<?>> exports = new HashMap<>();
        try {
            for (Field field : Class.forName(className).getFields()) {
                String name = Mangling.demangleField(field.getName());
                if (field.getDeclaringClass().getName().equals(className) && !name.matches("[$%].*")) {
                    exports.put(
                            name,
                            field.get(null) instanceof Location<?> alias
                                    ? alias
                                    : StaticFieldLocation.make(className, field.getName()));
                }
            }
        } catch (ReflectiveOperationException missing) {
            throw new IllegalStateException("Kawa lacks " + library, missing);
        }
        // Kawa inlines only a field, and inlines this one wrongly when the consumer is a global variable.
        exports.computeIfPresent("call-with-values", (name, field) -> new Constant(field::get));
        if (library.equals("(scheme char)")) {
            // R7RS has these here, and Kawa in (scheme base).
            exports("(scheme base)").forEach((name, location) -> {
                if (name.matches("string-.*case")) {
                    exports.put(name, location);
                }
            });
        }
        return exports;
    }
}
