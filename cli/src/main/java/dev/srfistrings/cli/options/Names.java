package dev.srfistrings.cli.options;

import dev.srfistrings.files.InputException;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;

/** Looks up what the user named: backends, libraries, subjects and the like. */
public final class Names {
    private Names() {}

    /** Returns the named ones in the user's order, each once, or all of them if none was named. */
    public static <T> List<T> select(String kind, List<String> names, Collection<T> known, Function<T, String> nameOf) {
        return names.isEmpty()
                ? List.copyOf(known)
                : names.stream()
                        .distinct()
                        .map(name -> find(kind, name, known, nameOf))
                        .toList();
    }

    /** Returns the one with this name, or refuses with the names that there are. */
    public static <T> T find(String kind, String name, Collection<T> known, Function<T, String> nameOf) {
        return known.stream()
                .filter(candidate -> nameOf.apply(candidate).equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("unknown " + kind + " '" + name + "'; there are: "
                        + String.join(", ", known.stream().map(nameOf).toList())));
    }
}
