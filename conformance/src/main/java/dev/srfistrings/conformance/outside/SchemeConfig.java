package dev.srfistrings.conformance.outside;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * How to run a Scheme, and how to get at its string libraries. {@code docs/testing-a-scheme.md} explains each part.
 *
 * @param command the program and its arguments, in which {@link #PROGRAM} stands for a Scheme file to load
 * @param prelude Scheme source that is loaded first
 * @param libraries for each of the {@link #LIBRARIES} that the Scheme has, the source that imports it
 * @param hooks for any of the {@link #HOOKS}, an expression whose value replaces that procedure
 * @param interpret whether to do without {@code eval}, by walking each expression and calling its procedures
 * @param longestString the most characters in the main string of a generated call
 */
public record SchemeConfig(
        List<String> command,
        String prelude,
        Map<String, String> libraries,
        Map<String, String> hooks,
        boolean interpret,
        int longestString) {
    /** In a command, the file that the Scheme has to load. */
    public static final String PROGRAM = "{program}";

    /** The libraries that a Scheme can be judged on. */
    public static final List<String> LIBRARIES =
            List.of("srfi-13", "srfi-130", "srfi-135", "srfi-140", "srfi-140-mstrings");

    /** The procedures that a Scheme may replace. */
    public static final List<String> HOOKS = List.of("eval", "literal", "code-points", "describe");

    private static final int LEAST_LONGEST_STRING = 20;

    /** Throws {@link IllegalArgumentException}, with a message for the config's author, if a part is wrong. */
    public SchemeConfig {
        command = List.copyOf(command);
        libraries = Map.copyOf(libraries);
        hooks = Map.copyOf(hooks);
        if (command.stream().skip(1).noneMatch(word -> word.contains(PROGRAM))) {
            throw new IllegalArgumentException("the command needs an argument with " + PROGRAM + ", the file to load");
        }
        if (libraries.isEmpty()) {
            throw new IllegalArgumentException("there must be a library, such as srfi-13");
        }
        requireKnown("library", libraries.keySet(), LIBRARIES);
        requireKnown("hook", hooks.keySet(), HOOKS);
        if (longestString < LEAST_LONGEST_STRING) {
            throw new IllegalArgumentException("longestString must be at least " + LEAST_LONGEST_STRING);
        }
    }

    private static void requireKnown(String kind, Set<String> names, List<String> known) {
        for (String name : new TreeSet<>(names)) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException(
                        "unknown " + kind + " '" + name + "'; there are: " + String.join(", ", known));
            }
        }
    }
}
