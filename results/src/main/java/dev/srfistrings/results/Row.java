package dev.srfistrings.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One finding of one run. */
public interface Row<R extends Row<R>> {
    /** Returns what identifies the same finding in another run. */
    List<?> key();

    /** Returns the run's place in {@link Results#runs()}, counting from 1, or null in a file of one run. */
    @Nullable
    Integer run();

    /** Returns this row as a finding of that run. */
    R inRun(int run);
}
