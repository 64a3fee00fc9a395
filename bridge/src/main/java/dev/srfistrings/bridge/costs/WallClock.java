package dev.srfistrings.bridge.costs;

import dev.srfistrings.results.Meter;
import java.io.IOException;

/** For systems without {@code /proc}. */
final class WallClock implements Counter {
    @Override
    public Meter meter() {
        return Meter.WALL_CLOCK;
    }

    @Override
    public double spentOn(ProcessHandle scheme, Batch batch) throws IOException, Unmeasured {
        long startNanos = System.nanoTime();
        batch.run();
        return (double) (System.nanoTime() - startNanos);
    }
}
