package dev.srfistrings.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The memory that one text of {@code size} characters keeps alive.
 *
 * @param wordsBytesPerCodePoint what its words keep alive once cut from it, over the text's length; null if unknown
 */
public record Footprint(
        String subject,
        String input,
        long size,
        double bytesPerCodePoint,
        @Nullable Double wordsBytesPerCodePoint,
        @Nullable Integer run)
        implements Row<Footprint> {
    public Footprint {
        Fields.present("subject", subject);
        Fields.present("input", input);
        Fields.amount("size", (double) size);
        Fields.amount("bytesPerCodePoint", bytesPerCodePoint);
        wordsBytesPerCodePoint = Fields.optionalAmount("wordsBytesPerCodePoint", wordsBytesPerCodePoint);
    }

    /** Makes a row of a single run, for the whole text alone. */
    public Footprint(String subject, String input, long size, double bytesPerCodePoint) {
        this(subject, input, size, bytesPerCodePoint, null, null);
    }

    @Override
    public List<?> key() {
        return List.of(subject, input, size);
    }

    @Override
    public Footprint inRun(int run) {
        return new Footprint(subject, input, size, bytesPerCodePoint, wordsBytesPerCodePoint, run);
    }
}
