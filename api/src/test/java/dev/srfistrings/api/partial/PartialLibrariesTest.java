package dev.srfistrings.api.partial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Srfi13Internals;
import dev.srfistrings.api.Srfi140;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class PartialLibrariesTest {
    @Test
    void eachProcedureGoesToTheRestOrIsLacking() throws ReflectiveOperationException {
        check(Srfi13.class, rest -> new PartialSrfi13(rest) {}, new PartialSrfi13() {});
        check(Srfi13Internals.class, rest -> new PartialSrfi13Internals(rest) {}, new PartialSrfi13Internals() {});
        check(Srfi130.class, rest -> new PartialSrfi130(rest) {}, new PartialSrfi130() {});
        check(Srfi135.class, rest -> new PartialSrfi135(rest) {}, new PartialSrfi135() {});
        check(Srfi140.class, rest -> new PartialSrfi140(rest) {}, new PartialSrfi140() {});
    }

    private static <T> void check(Class<T> type, UnaryOperator<T> over, T alone) throws ReflectiveOperationException {
        List<Object> seen = new ArrayList<>();
        T partial = over.apply(type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    seen.add(method.getName());
                    seen.add(arguments == null ? List.of() : Arrays.asList(arguments));
                    return method.getReturnType() == void.class ? null : blank(method.getReturnType());
                })));
        for (Method method : type.getMethods()) {
            if (Modifier.isAbstract(method.getModifiers())) {
                Object[] arguments = distinctArguments(method);
                seen.clear();
                method.invoke(partial, arguments);
                assertEquals(List.of(method.getName(), Arrays.asList(arguments)), seen);
                assertInstanceOf(
                        UnsupportedOperationException.class,
                        assertThrows(InvocationTargetException.class, () -> method.invoke(alone, arguments))
                                .getCause());
            }
        }
    }

    /** Numbers and objects of an interface differ from one another, so that a swap shows. */
    private static Object[] distinctArguments(Method method) {
        Class<?>[] types = method.getParameterTypes();
        Object[] arguments = new Object[types.length];
        for (int slot = 0; slot < types.length; slot++) {
            Class<?> type = types[slot];
            if (type == int.class) {
                arguments[slot] = slot;
            } else if (type == long.class) {
                arguments[slot] = (long) slot;
            } else if (type.isInterface() && !type.isSealed()) {
                arguments[slot] = Proxy.newProxyInstance(
                        Srfi13.class.getClassLoader(),
                        new Class<?>[] {type},
                        (proxy, called, others) -> called.getName().equals("equals") ? proxy == others[0] : null);
            } else {
                arguments[slot] = blank(type);
            }
        }
        return arguments;
    }

    private static Object blank(Class<?> type) {
        return Array.get(Array.newInstance(type, 1), 0);
    }
}
