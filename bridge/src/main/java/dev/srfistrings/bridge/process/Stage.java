package dev.srfistrings.bridge.process;

import java.util.Collection;
import java.util.Locale;

/** The parts of a child's program, in order. It prints a line after each, so that a failed start shows how far it got. */
enum Stage {
    PRELUDE,
    BRIDGE,
    LIBRARY,
    HOOKS;

    String line() {
        return "tck-passed-" + name().toLowerCase(Locale.ROOT);
    }

    /** Returns the source that prints {@link #line}. */
    String marker() {
        return "(begin (newline) (display '" + line() + ") (newline)"
                + (this == PRELUDE ? "" : " (tck-flush (current-output-port))") + ")";
    }

    /** Returns the first that did not print its line. */
    static Stage firstMissingFrom(Collection<String> lines) {
        for (Stage stage : values()) {
            if (!lines.contains(stage.line())) {
                return stage;
            }
        }
        return HOOKS;
    }

    String place(boolean importsFirst) {
        return switch (this) {
            case PRELUDE ->
                "in its command" + (importsFirst ? ", the library's source" : "")
                        + " or the prelude, after which the kit needs display and newline";
            case BRIDGE -> "in the kit's bridge, which needs read, write, guard and string ports from the prelude";
            case LIBRARY -> "in the library's source";
            case HOOKS -> "in the hooks";
        };
    }
}
