package dev.srfistrings.scheme;

import java.util.List;

/**
 * Scheme source to run.
 *
 * @param name stands in error messages, and is the path against which {@code include} resolves
 * @param arguments follow the name in {@code (command-line)}
 * @param writesResult whether the values of the last form are written, one on a line
 */
public record Program(String name, String source, List<String> arguments, boolean writesResult) {
    /** Copies the arguments. */
    public Program {
        arguments = List.copyOf(arguments);
    }
}
