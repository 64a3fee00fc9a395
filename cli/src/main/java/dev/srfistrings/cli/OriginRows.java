package dev.srfistrings.cli;

import dev.srfistrings.api.Backend;
import dev.srfistrings.inventory.Library;
import dev.srfistrings.inventory.Origin;
import dev.srfistrings.results.Origins;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Says which procedures are a backend's own, so that nobody takes a verdict on our code for one on theirs. */
final class OriginRows {
    private static final long PATIENCE_SECONDS = 10;

    private OriginRows() {}

    static List<Origins> of(List<Backend> backends) {
        List<Origins> rows = new ArrayList<>();
        for (Backend backend : backends) {
            for (Library library : Library.SRFIS) {
                Map<String, Origin> origins = originsOf(backend, library);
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

    /** A library that throws or hangs gets no row: the verdicts say what is wrong with it. */
    private static Map<String, Origin> originsOf(Backend backend, Library library) {
        FutureTask<Map<String, Origin>> probe = new FutureTask<>(() -> library.origins(backend));
        Thread thread = new Thread(probe, "origins");
        thread.setDaemon(true);
        thread.start();
        try {
            return probe.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException broken) {
            probe.cancel(true);
            return Map.of();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Map.of();
        }
    }

    private static List<String> only(Origin wanted, Map<String, Origin> origins) {
        return origins.keySet().stream()
                .filter(name -> origins.get(name) == wanted)
                .toList();
    }

    static List<String> lines(List<Origins> rows) {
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
