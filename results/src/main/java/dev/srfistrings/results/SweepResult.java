package dev.srfistrings.results;

import dev.srfistrings.api.Growth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the work of one procedure grows, held against linear growth. */
public record SweepResult(
        String backend,
        String library,
        String procedure,
        @Nullable Growth measured,
        Verdict verdict,
        @Nullable String reason,
        @Nullable Meter meter,
        @Nullable Integer run)
        implements Row<SweepResult> {
    public SweepResult {
        Fields.present("backend", backend);
        Fields.present("library", library);
        Fields.present("procedure", procedure);
        Fields.present("verdict", verdict);
        verdict = verdict.recorded();
    }

    /** Makes a backend's row of a single run. */
    public SweepResult(
            String backend,
            String library,
            String procedure,
            @Nullable Growth measured,
            Verdict verdict,
            @Nullable String reason) {
        this(backend, library, procedure, measured, verdict, reason, null, null);
    }

    @Override
    public List<?> key() {
        return List.of(backend, library, procedure);
    }

    @Override
    public SweepResult inRun(int run) {
        return new SweepResult(backend, library, procedure, measured, verdict, reason, meter, run);
    }
}
