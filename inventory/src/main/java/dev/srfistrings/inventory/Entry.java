package dev.srfistrings.inventory;

import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;

/** One Scheme procedure, and the Java methods that stand for it. */
public final class Entry {
    private final String name;
    private final List<Method> overloads;

    Entry(String name, List<Method> overloads) {
        this.name = name;
        this.overloads = overloads.stream()
                .sorted(Comparator.comparing(Method::isVarArgs).thenComparing(Method::getParameterCount))
                .toList();
    }

    /** Returns the Scheme name. */
    public String name() {
        return name;
    }

    /** Returns the methods from the shortest to the longest, with one of variable arity last. */
    public List<Method> overloads() {
        return overloads;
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
