package dev.srfistrings.cli;

import dev.srfistrings.api.Backend;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;

/** Makes backends that are the array backend, but for the calls that a test alters. */
final class AlteredBackend {
    static final Backend REAL = Backend.named("array");

    /** Stands in for every method of the backend and its libraries. {@code real} gives the right answer. */
    interface Alteration {
        Object answer(Method method, Object[] arguments, Real real) throws Throwable;
    }

    interface Real {
        Object call() throws Throwable;
    }

    private AlteredBackend() {}

    static Backend of(Alteration alteration) {
        return (Backend) wrap(Backend.class, REAL, alteration);
    }

    static Backend where(String methodName, Alteration alteration) {
        return of((method, arguments, real) ->
                method.getName().equals(methodName) ? alteration.answer(method, arguments, real) : real.call());
    }

    private static Object wrap(Class<?> type, Object target, Alteration alteration) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> {
            Object answer = alteration.answer(method, arguments, () -> {
                try {
                    return method.invoke(target, arguments);
                } catch (InvocationTargetException wrapper) {
                    throw wrapper.getCause();
                }
            });
            Class<?> result = method.getReturnType();
            return result.getSimpleName().startsWith("Srfi") ? wrap(result, answer, alteration) : answer;
        });
    }
}
