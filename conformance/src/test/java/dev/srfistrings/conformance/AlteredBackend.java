package dev.srfistrings.conformance;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Textual;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Makes backends that are the sound backend, but for the calls that a test alters. */
final class AlteredBackend {
    static final Backend REAL = SoundBackend.INSTANCE;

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

    /** Replaces every method of this name. */
    static Backend instead(String methodName, Function<Object[], Object> body) {
        return where(methodName, (method, arguments, real) -> body.apply(arguments));
    }

    /** Changes the right answer. */
    static Backend withResult(String methodName, BiFunction<Object[], Object, Object> change) {
        return where(methodName, (method, arguments, real) -> change.apply(arguments, real.call()));
    }

    /** Changes the arguments before the right method sees them. */
    static Backend withArguments(String methodName, Consumer<Object[]> change) {
        return where(methodName, (method, arguments, real) -> {
            change.accept(arguments);
            return real.call();
        });
    }

    /** As {@link #withArguments(String, Consumer)}, for one overload. */
    static Backend withArguments(String methodName, int arity, Consumer<Object[]> change) {
        return withArguments(methodName, arguments -> {
            if (arguments.length == arity) {
                change.accept(arguments);
            }
        });
    }

    /** Alters only the libraries of {@code base} that these methods of {@link Backend} return. */
    static Backend within(Backend base, Set<String> accessors, Alteration alteration) {
        return (Backend) wrap(
                Backend.class,
                base,
                (method, arguments, real) -> accessors.contains(method.getName())
                        ? wrap(method.getReturnType(), real.call(), alteration)
                        : real.call());
    }

    /** Calls the predicate of {@code every} or {@code any} on the whole string, whatever it answers. */
    @SuppressWarnings("ReturnValueIgnored")
    static void testEachCharacter(Object[] arguments) {
        ((Textual) arguments[1]).forEach(((IntFunction<?>) arguments[0])::apply);
    }

    static Object wrap(Class<?> type, Object target, Alteration alteration) {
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
