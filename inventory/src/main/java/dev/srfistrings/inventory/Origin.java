package dev.srfistrings.inventory;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.meta.Inheriting;
import dev.srfistrings.api.meta.Procedure;
import java.io.IOException;
import java.io.Reader;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Whose code a backend's procedure is. */
public enum Origin {
    /** The backend's, wholly or through an operation that it overrides. */
    OWN,
    /** This project's, over the backend's storage. */
    INHERITED,
    /** Nobody's. */
    LACKING;

    /** Returns the origin of the procedure that has this Java name in one of a backend's libraries. */
    public static Origin of(Backend backend, Object library, Class<?> type, String javaName) {
        return of(
                backend,
                library,
                Arrays.stream(type.getMethods())
                        .filter(method -> method.getName().equals(javaName))
                        .toList());
    }

    static Origin of(Backend backend, Object library, List<Method> overloads) {
        Method procedure = overloads.stream()
                .filter(method -> method.isAnnotationPresent(Procedure.class))
                .findAny()
                .orElseThrow();
        if (library instanceof Inheriting heir && heir.inherits(procedure)) {
            return INHERITED;
        }
        boolean isStub = overloads.stream()
                .filter(method -> Modifier.isAbstract(method.getModifiers()) && !readsStandardInput(method))
                .allMatch(method -> refuses(library, method, Origin::blank)
                        && refuses(library, method, type -> ownValue(backend, type)));
        return isStub ? LACKING : OWN;
    }

    private static boolean readsStandardInput(Method method) {
        return List.of(method.getExceptionTypes()).contains(IOException.class)
                && !List.of(method.getParameterTypes()).contains(Reader.class);
    }

    /** Only a stub calls itself unsupported both before it looks at its arguments and on the backend's own strings. */
    private static boolean refuses(Object library, Method method, Function<Class<?>, @Nullable Object> argument) {
        try {
            method.invoke(
                    library,
                    Arrays.stream(method.getParameterTypes()).map(argument).toArray());
            return false;
        } catch (InvocationTargetException thrown) {
            // A call that hangs is stopped with an error, which has to reach the thread's top.
            if (thrown.getCause() instanceof Error stop
                    && Thread.currentThread().isInterrupted()) {
                throw stop;
            }
            return thrown.getCause() instanceof UnsupportedOperationException;
        } catch (IllegalAccessException hidden) {
            throw new IllegalStateException(method + " is not public and exported", hidden);
        }
    }

    private static @Nullable Object blank(Class<?> type) {
        return Array.get(Array.newInstance(type, 1), 0);
    }

    private static @Nullable Object ownValue(Backend backend, Class<?> type) {
        if (type.isArray()) {
            return Array.newInstance(type.getComponentType(), 0);
        }
        try {
            if (type == MutableText.class) {
                return backend.mutable(backend.text("a"));
            }
            return type.isAssignableFrom(Text.class) ? backend.text("a") : type == List.class ? List.of() : blank(type);
        } catch (UnsupportedOperationException noSuchStrings) {
            return null;
        }
    }
}
