package dev.srfistrings.results;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whose code the procedures of one library are, on one backend. Each list holds Scheme names. */
public record Origins(String backend, String library, List<String> own, List<String> inherited, List<String> lacking) {
    public Origins {
        Fields.present("backend", backend);
        Fields.present("library", library);
        own = Fields.list(own);
        inherited = Fields.list(inherited);
        lacking = Fields.list(lacking);
    }

    /** Says how many there are of each kind, and names them unless they are most. */
    public String describe() {
        return Stream.of(phrase(own, "own"), phrase(inherited, "inherited"), phrase(lacking, "lacking"))
                .filter(phrase -> !phrase.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private String phrase(List<String> names, String kind) {
        boolean areMost = 2 * names.size() > own.size() + inherited.size() + lacking.size();
        return names.isEmpty()
                ? ""
                : names.size() + " " + kind + (areMost ? "" : " (" + String.join(", ", names) + ")");
    }
}
