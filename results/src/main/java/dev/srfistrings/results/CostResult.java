package dev.srfistrings.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.srfistrings.api.Growth;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the work of one operation grows on one backend.
 *
 * @param required the SRFI's bound, if it has one
 * @param measured null if the steps could not be counted
 * @param reason why the verdict is what it is
 * @param shape the shape of value that gave the verdict
 * @param steps the counts on that shape
 * @param library for an outside Scheme, the library whose procedures were measured
 * @param meter for an outside Scheme, what stands in for steps
 */
public record CostResult(
        String backend,
        String operation,
        Calls pattern,
        @JsonInclude @Nullable Growth required,
        @JsonInclude @Nullable Growth declared,
        @JsonInclude @Nullable Growth measured,
        Verdict verdict,
        @Nullable String reason,
        @Nullable String shape,
        List<Count> steps,
        @Nullable String library,
        @Nullable Meter meter,
        @Nullable Integer run)
        implements Row<CostResult> {
    public CostResult {
        Fields.present("backend", backend);
        Fields.present("operation", operation);
        Fields.present("pattern", pattern);
        Fields.present("verdict", verdict);
        verdict = verdict.recorded();
        steps = Fields.list(steps);
    }

    /** Makes a backend's row of a single run. */
    public CostResult(
            String backend,
            String operation,
            Calls pattern,
            @Nullable Growth required,
            @Nullable Growth declared,
            @Nullable Growth measured,
            Verdict verdict,
            @Nullable String reason,
            @Nullable String shape,
            List<Count> steps) {
        this(
                backend, operation, pattern, required, declared, measured, verdict, reason, shape, steps, null, null,
                null);
    }

    @Override
    public List<?> key() {
        return Arrays.asList(backend, library, operation, pattern);
    }

    @Override
    public CostResult inRun(int run) {
        return new CostResult(
                backend, operation, pattern, required, declared, measured, verdict, reason, shape, steps, library,
                meter, run);
    }

    /** Returns whether the measured cost, or failing that the declared one, is worse than the SRFI allows. */
    public boolean missesRequired() {
        Growth known = measured == null ? declared : measured;
        return required != null && known != null && known.compareTo(required) > 0;
    }

    /** The steps that one call took on a text of {@code size} characters. */
    public record Count(int size, double steps) implements Serializable {
        public Count {
            Fields.amount("size", size);
            Fields.amount("steps", steps);
        }
    }
}
