package dev.srfistrings.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A benchmark that has no time, because the subject lacks the operation, gave a wrong answer or was too slow. */
public record NotTimed(
        String subject,
        String operation,
        String input,
        long size,
        String reason,
        @Nullable Integer run) implements Row<NotTimed> {
    public NotTimed {
        Fields.present("subject", subject);
        Fields.present("operation", operation);
        Fields.present("input", input);
        Fields.present("reason", reason);
    }

    /** Makes a row of a single run. */
    public NotTimed(String subject, String operation, String input, long size, String reason) {
        this(subject, operation, input, size, reason, null);
    }

    @Override
    public List<?> key() {
        return List.of(subject, operation, input, size);
    }

    @Override
    public NotTimed inRun(int run) {
        return new NotTimed(subject, operation, input, size, reason, run);
    }
}
