package dev.srfistrings.reports.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The memory that one text of {@code size} characters keeps alive. */
public record Footprint(
        String subject,
        String input,
        long size,
        double bytesPerCodePoint,
        @Nullable Integer run) implements Row<Footprint> {
    public Footprint {
        Fields.present("subject", subject);
        Fields.present("input", input);
        Fields.amount("size", (double) size);
        Fields.amount("bytesPerCodePoint", bytesPerCodePoint);
    }

    /** Makes a row of a single run. */
    public Footprint(String subject, String input, long size, double bytesPerCodePoint) {
        this(subject, input, size, bytesPerCodePoint, null);
    }

    @Override
    public List<?> key() {
        return List.of(subject, input, size);
    }

    @Override
    public Footprint inRun(int run) {
        return new Footprint(subject, input, size, bytesPerCodePoint, run);
    }
}
