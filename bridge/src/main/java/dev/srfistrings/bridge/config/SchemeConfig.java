package dev.srfistrings.bridge.config;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * How to run a Scheme, and how to get at its string libraries. {@code docs/testing-a-scheme.md} explains each part.
 *
 * @param command the program and its arguments, in which {@link #PROGRAM} stands for a Scheme file to load; without
 *     one, that source goes to standard input
 * @param env variables to add to the command's environment
 * @param prelude Scheme source that is loaded first
 * @param libraries for each of the {@link #LIBRARIES} that the Scheme has, the source that imports it
 * @param importsFirst whether a library's source comes before the prelude, and not after the bridge
 * @param hooks for any of the {@link #HOOKS}, an expression whose value replaces that procedure
 * @param interpret whether to do without {@code eval}, by walking each expression and calling its procedures
 * @param longestString the most characters in the main string of a generated call
 */
public record SchemeConfig(
        List<String> command,
        Map<String, String> env,
        String prelude,
        Map<String, String> libraries,
        boolean importsFirst,
        Map<String, String> hooks,
        boolean interpret,
        int longestString) {
    /** In a command, the file that the Scheme has to load. */
    public static final String PROGRAM = "{program}";

    /** The libraries that a Scheme can be judged on. */
    public static final List<String> LIBRARIES =
            List.of("srfi-13", "srfi-130", "srfi-135", "srfi-140", "srfi-140-mstrings", "chibi", "gauche");

    /** The procedures that a Scheme may replace. */
    public static final List<String> HOOKS = List.of("eval", "literal", "code-points", "describe");

    private static final int LEAST_LONGEST_STRING = 20;

    /** Throws {@link IllegalArgumentException}, with a message for the config's author, if a part is wrong. */
    public SchemeConfig {
        command = List.copyOf(command);
        libraries = Map.copyOf(libraries);
        hooks = Map.copyOf(hooks);
        env = Map.copyOf(env);
        if (command.isEmpty() || command.get(0).isBlank() || command.get(0).contains(PROGRAM)) {
            throw new IllegalArgumentException("the command must begin with the Scheme's own program");
        }
        env.forEach((name, value) -> {
            if (name.isEmpty() || name.contains("=") || (name + value).contains("\0")) {
                throw new IllegalArgumentException("\"env\" cannot set '" + name + "'");
            }
        });
        if (libraries.isEmpty()) {
            throw new IllegalArgumentException("there must be a library, such as srfi-13");
        }
        requireKnown("library", libraries.keySet(), LIBRARIES);
        requireKnown("hook", hooks.keySet(), HOOKS);
        if (longestString < LEAST_LONGEST_STRING) {
            throw new IllegalArgumentException("longestString must be at least " + LEAST_LONGEST_STRING);
        }
    }

    /** Returns whether the Scheme gets its program on standard input. */
    public boolean readsProgramFromInput() {
        return command.stream().noneMatch(word -> word.contains(PROGRAM));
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
