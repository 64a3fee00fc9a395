package dev.srfistrings.costs.fork;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Backend;
import dev.srfistrings.costs.known.Libraries;
import dev.srfistrings.inventory.Entry;
import dev.srfistrings.inventory.Library;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SweepTest {
    private final Backend backend = supplyingEverything(Backend.class, new Libraries.Doubling());

    @Test
    void everyProcedureIsSweptOrExempt() {
        Set<String> planned = Sweep.tasks(backend).stream()
                .map(task -> task.blanks().get(0).title())
                .collect(toSet());

        for (Library library : Library.SRFIS) {
            for (Entry entry : library.entries()) {
                String title = library.name() + " " + entry.name();
                assertTrue(planned.contains(title) != Sweep.EXEMPT.containsKey(entry.name()), title);
            }
        }
    }

    @Test
    void everySweptSignatureHasArguments() {
        Arguments arguments = new Arguments(backend, true, Arguments.Answers.ALWAYS, 64);

        for (Library library : Library.SRFIS) {
            for (Entry entry : library.entries()) {
                List<Method> overloads = Sweep.overloads(entry);
                assertFalse(overloads.isEmpty(), entry.name());
                if (!Sweep.EXEMPT.containsKey(entry.name())) {
                    overloads.forEach(method -> assertEquals(method.getParameterCount(), arguments.of(method).length));
                }
            }
        }
    }

    /** Answers each accessor of a library with a stand-in, and leaves the making of strings to {@code strings}. */
    private static <T> T supplyingEverything(Class<T> type, Backend strings) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, call) -> {
            Class<?> result = method.getReturnType();
            if (result.getSimpleName().startsWith("Srfi")) {
                return supplyingEverything(result, strings);
            }
            return result == int[].class ? new int[0] : method.invoke(strings, call);
        }));
    }
}
