package dev.srfistrings.core.library;

import dev.srfistrings.api.sections.RangeComparison;
import dev.srfistrings.api.sections.TextCase;
import dev.srfistrings.api.sections.TextComparison;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.flat.FlatText;
import java.lang.reflect.Method;
import java.util.Arrays;

/** Which of the kernel's shared operations a backend has replaced, and so which procedures run its own code. */
final class Overrides {
    private final Class<?> backendClass;

    private final boolean hasOwnSearch;
    private final boolean hasOwnFolding;
    private final boolean hasOwnOrder;

    Overrides(Class<? extends KernelBackend> backendClass, Class<? extends KernelText> textClass) {
        this.backendClass = backendClass;

        hasOwnSearch = replaces("indexOf");
        hasOwnFolding = replaces("foldcase");
        hasOwnOrder =
                !FlatText.class.isAssignableFrom(textClass) && isOverridden(KernelText.class, textClass, "compareTo");
    }

    /** Returns whether ignoring case means folding both texts whole with the backend's code, and then ordering them. */
    boolean foldsBeforeOrdering() {
        return hasOwnFolding || hasOwnOrder;
    }

    boolean hasOwnSearch() {
        return hasOwnSearch;
    }

    /** Returns whether the procedure uses no operation that has been replaced. */
    boolean leave(Method procedure) {
        Class<?> section = procedure.getDeclaringClass();
        String name = procedure.getName();
        return !switch (name) {
            case "contains", "split" -> hasOwnSearch;
            case "containsRight" -> replaces("lastIndexOf");
            case "hash", "toUtf8", "fromUtf8" -> replaces(name);
            case "toUtf16", "toUtf16Be", "toUtf16Le" -> replaces("toUtf16");
            case "fromUtf16", "fromUtf16Be", "fromUtf16Le" -> replaces("fromUtf16");
            case "upcase", "downcase", "foldcase", "titlecase" -> section == TextCase.class && replaces(name);
            default ->
                section == TextComparison.class
                        ? hasOwnOrder || (name.endsWith("Ci") && hasOwnFolding)
                        : section == RangeComparison.class && name.startsWith("is") && hasOwnOrder;
        };
    }

    private boolean replaces(String operation) {
        return isOverridden(KernelBackend.class, backendClass, operation);
    }

    /** A subclass's overload of the same name is no override. */
    private static boolean isOverridden(Class<?> base, Class<?> subclass, String name) {
        return Arrays.stream(subclass.getMethods())
                .filter(method ->
                        method.getName().equals(name) && method.getDeclaringClass() != base && !method.isBridge())
                .anyMatch(method -> Arrays.stream(base.getDeclaredMethods())
                        .anyMatch(original -> original.getName().equals(name)
                                && Arrays.equals(original.getParameterTypes(), method.getParameterTypes())));
    }
}
