package dev.srfistrings.conformance.run;

import dev.srfistrings.api.Backend;
import dev.srfistrings.conformance.subject.Patience;
import dev.srfistrings.inventory.Library;
import dev.srfistrings.inventory.Origin;
import dev.srfistrings.results.Origins;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Says which procedures are a backend's own, so that nobody takes a verdict on our code for one on theirs. */
public final class OriginRows {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private OriginRows() {}

    public static List<Origins> of(List<Backend> backends) {
        List<Origins> rows = new ArrayList<>();
        for (Backend backend : backends) {
            for (Library library : Library.SRFIS) {
                Map<String, Origin> origins = Patience.ask(() -> library.origins(backend), PATIENCE, Map.of());
                if (!origins.isEmpty()) {
                    rows.add(new Origins(
                            backend.name(),
                            library.name(),
                            only(Origin.OWN, origins),
                            only(Origin.INHERITED, origins),
                            only(Origin.LACKING, origins)));
                }
            }
        }
        return rows;
    }

    private static List<String> only(Origin wanted, Map<String, Origin> origins) {
        return origins.keySet().stream()
                .filter(name -> origins.get(name) == wanted)
                .toList();
    }

    public static List<String> lines(List<Origins> rows) {
        if (rows.isEmpty()) {
            return List.of();
        }
        List<String> lines = new ArrayList<>(
                List.of("Procedures (an inherited one is srfi-strings' code over the backend's storage):"));
        rows.forEach(row -> lines.add("  " + row.backend() + " " + row.library() + ": " + row.describe()));
        lines.add("");
        return lines;
    }
}
