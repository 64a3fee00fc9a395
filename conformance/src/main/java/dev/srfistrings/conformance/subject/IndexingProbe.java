package dev.srfistrings.conformance.subject;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Finds out whether a backend walks to each index, in which case the longest strings would take it hours. */
final class IndexingProbe {
    private static final int CHARS = 1 << 16;
    private static final int READS = 64;
    private static final int ROUNDS = 8;

    /** A walk takes hundreds of times as long as an index or a tree, and each is well clear of this. */
    private static final long SLOW_NANOS_A_READ = 4000;

    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private final Backend backend;
    private @Nullable Boolean isLinear;

    IndexingProbe(Backend backend) {
        this.backend = backend;
    }

    /** The first call asks the backend. */
    synchronized boolean isLinear() {
        if (isLinear == null) {
            isLinear = Patience.ask(this::measure, PATIENCE, false);
        }
        return isLinear;
    }

    private boolean measure() {
        Text text = backend.text("aé€😀".repeat(CHARS / 4));
        return isSlow(text) || isSlow(backend.mutable(text));
    }

    /** The reads are in order, as the kit's own are. The best round counts, since noise only ever adds. */
    private static boolean isSlow(Textual string) {
        for (int round = 0; round < ROUNDS; round++) {
            long startNanos = System.nanoTime();
            for (int read = 0; read < READS; read++) {
                string.ref(CHARS / 2 + round * READS + read);
            }
            if (System.nanoTime() - startNanos < READS * SLOW_NANOS_A_READ) {
                return false;
            }
        }
        return true;
    }
}
