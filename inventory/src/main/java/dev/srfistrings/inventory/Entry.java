package dev.srfistrings.inventory;

import dev.srfistrings.api.Backend;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/** One Scheme procedure, and the Java methods that stand for it. */
public final class Entry {
    private final String name;
    private final String identifier;
    private final List<Method> overloads;

    Entry(String name, UnaryOperator<String> identifierOfName, List<Method> overloads) {
        this.name = name;
        this.identifier = identifierOfName.apply(name);
        this.overloads = overloads.stream()
                .sorted(Comparator.comparing(Method::isVarArgs).thenComparing(Method::getParameterCount))
                .toList();
    }

    /** Returns the Scheme name. */
    public String name() {
        return name;
    }

    /** Returns what a Scheme program calls the procedure: its name, in every library but Vaquero's. */
    public String identifier() {
        return identifier;
    }

    /** Returns the methods from the shortest to the longest, with one of variable arity last. */
    public List<Method> overloads() {
        return overloads;
    }

    /** Returns whose code this procedure is in a backend's library. */
    public Origin originIn(Backend backend, Object library) {
        return Origin.of(backend, library, overloads);
    }

    /** Returns the fewest arguments that the procedure takes. */
    public int minArity() {
        return overloads.stream()
                .mapToInt(method -> method.getParameterCount() - (method.isVarArgs() ? 1 : 0))
                .min()
                .orElseThrow();
    }

    /** Returns the most arguments that the procedure takes, or {@link Integer#MAX_VALUE} if there is no limit. */
    public int maxArity() {
        Method longest = overloads.get(overloads.size() - 1);
        return longest.isVarArgs() ? Integer.MAX_VALUE : longest.getParameterCount();
    }

    @Override
    public String toString() {
        return name;
    }
}
