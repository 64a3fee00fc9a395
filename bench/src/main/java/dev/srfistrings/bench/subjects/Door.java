package dev.srfistrings.bench.subjects;

import dev.srfistrings.api.Backend;
import dev.srfistrings.inventory.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The library through which one procedure is timed. It is chosen at its first use, as a backend may have none. */
final class Door<L> {
    private record Candidate<L>(Supplier<? extends L> accessor, Class<?> type, String javaName) {}

    private final Backend backend;
    private final List<Candidate<L>> candidates = new ArrayList<>();
    private @Nullable L chosen;

    Door(Backend backend) {
        this.backend = backend;
    }

    Door<L> or(Supplier<? extends L> accessor, Class<?> type, String javaName) {
        candidates.add(new Candidate<>(accessor, type, javaName));
        return this;
    }

    L library() {
        if (chosen == null) {
            chosen = choose();
        }
        return chosen;
    }

    /** The first that has the backend's own procedure, or else the first that has an inherited one. */
    private L choose() {
        for (Origin wanted : List.of(Origin.OWN, Origin.INHERITED)) {
            for (Candidate<L> candidate : candidates) {
                try {
                    L library = candidate.accessor().get();
                    if (Origin.of(backend, library, candidate.type(), candidate.javaName()) == wanted) {
                        return library;
                    }
                } catch (UnsupportedOperationException declined) {
                    // Another library may have it.
                }
            }
        }
        throw new UnsupportedOperationException("the backend has no "
                + candidates.stream()
                        .map(candidate -> candidate.javaName() + " in "
                                + candidate.type().getSimpleName().replace("Srfi", "SRFI "))
                        .collect(Collectors.joining(" or ")));
    }
}
