package dev.srfistrings.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How much memory the result of one procedure keeps alive, held against a storage rule.
 *
 * @param rule {@code slice} or {@code copy}
 */
public record StorageResult(
        String backend,
        String library,
        String procedure,
        String rule,
        @Nullable Long keptBytes,
        @Nullable Long allowedBytes,
        Verdict verdict,
        @Nullable String reason,
        @Nullable Integer run)
        implements Row<StorageResult> {
    public StorageResult {
        Fields.present("backend", backend);
        Fields.present("library", library);
        Fields.present("procedure", procedure);
        Fields.present("rule", rule);
        Fields.present("verdict", verdict);
        verdict = verdict.recorded();
    }

    /** Makes a row of a single run. */
    public StorageResult(
            String backend,
            String library,
            String procedure,
            String rule,
            @Nullable Long keptBytes,
            @Nullable Long allowedBytes,
            Verdict verdict,
            @Nullable String reason) {
        this(backend, library, procedure, rule, keptBytes, allowedBytes, verdict, reason, null);
    }

    @Override
    public List<?> key() {
        return List.of(backend, library, procedure, rule);
    }

    @Override
    public StorageResult inRun(int run) {
        return new StorageResult(backend, library, procedure, rule, keptBytes, allowedBytes, verdict, reason, run);
    }
}
