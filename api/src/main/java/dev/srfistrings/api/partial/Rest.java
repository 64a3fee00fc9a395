package dev.srfistrings.api.partial;

import dev.srfistrings.api.meta.Inheriting;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.stream.Collectors;

/** The procedures that a partial library does not override. */
final class Rest {
    private Rest() {}

    /** Returns a library whose every method says that it is not supplied. */
    static <T> T lacking(Class<T> library) {
        return library.cast(Proxy.newProxyInstance(
                library.getClassLoader(), new Class<?>[] {library}, (proxy, method, arguments) -> {
                    throw new UnsupportedOperationException(
                            "the backend does not supply " + library.getSimpleName() + "." + method.getName()
                                    + Arrays.stream(method.getParameterTypes())
                                            .map(Class::getSimpleName)
                                            .collect(Collectors.joining(", ", "(", ")")));
                }));
    }

    static boolean inherits(Object partial, Object rest, Method procedure) {
        boolean isOverridden = Arrays.stream(partial.getClass().getMethods())
                .filter(method -> method.getName().equals(procedure.getName()))
                .map(method -> method.getDeclaringClass().getPackageName() + ".")
                .anyMatch(owner -> !owner.startsWith("dev.srfistrings.api."));
        return !isOverridden && rest instanceof Inheriting heir && heir.inherits(procedure);
    }
}
