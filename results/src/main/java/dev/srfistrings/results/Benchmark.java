package dev.srfistrings.results;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The time of one call.
 *
 * @param size in characters
 * @param error half the confidence interval, in nanoseconds; null if unknown
 * @param bytesAllocated by one call; null if unknown
 * @param note what makes the figure less sure, such as that a trace was only sampled; null if nothing does
 * @param forks how many JVMs the time comes from; null in the rows of release 0.1.0
 */
public record Benchmark(
        String subject,
        String operation,
        String input,
        long size,
        double nanos,
        @JsonInclude @Nullable Double error,
        @JsonInclude @Nullable Double bytesAllocated,
        @Nullable String note,
        @Nullable Integer forks,
        @Nullable Integer run)
        implements Row<Benchmark> {
    public Benchmark {
        Fields.present("subject", subject);
        Fields.present("operation", operation);
        Fields.present("input", input);
        Fields.amount("size", (double) size);
        Fields.amount("nanos", nanos);
        error = Fields.optionalAmount("error", error);
        bytesAllocated = Fields.optionalAmount("bytesAllocated", bytesAllocated);
        if (forks != null && forks < 1) {
            throw new IllegalArgumentException("\"forks\" must be from 1 up, not " + forks);
        }
    }

    /** Makes a row of a single run, with no note. */
    public Benchmark(
            String subject,
            String operation,
            String input,
            long size,
            double nanos,
            @Nullable Double error,
            @Nullable Double bytesAllocated) {
        this(subject, operation, input, size, nanos, error, bytesAllocated, null, null, null);
    }

    @Override
    public List<?> key() {
        return List.of(subject, operation, input, size);
    }

    @Override
    public Benchmark inRun(int run) {
        return new Benchmark(subject, operation, input, size, nanos, error, bytesAllocated, note, forks, run);
    }
}
