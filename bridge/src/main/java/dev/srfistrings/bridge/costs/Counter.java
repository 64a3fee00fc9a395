package dev.srfistrings.bridge.costs;

import dev.srfistrings.results.Meter;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** Reads what a Scheme's process spends between two replies. */
interface Counter extends AutoCloseable {
    /** A request and its reply. */
    interface Batch {
        void run() throws IOException, Unmeasured;
    }

    Meter meter();

    /** Returns what the batch cost, in the meter's unit. */
    double spentOn(ProcessHandle scheme, Batch batch) throws IOException, Unmeasured;

    /** Returns the least that a batch has to cost, for the reading to be worth anything. Five ms, or about that. */
    default double leastBatch() {
        return 5e6;
    }

    /** Returns how often to read before a verdict stands. */
    default int rounds() {
        return 5;
    }

    /** Returns how long a request may take. */
    default Duration patience() {
        return Duration.ofSeconds(20);
    }

    /** Returns what goes before the Scheme's command. */
    default List<String> wrapper() {
        return List.of();
    }

    @Override
    default void close() {}
}
