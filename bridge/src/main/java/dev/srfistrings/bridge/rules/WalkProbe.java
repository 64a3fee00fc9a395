package dev.srfistrings.bridge.rules;

import dev.srfistrings.bridge.process.Session;
import dev.srfistrings.conformance.scheme.Parser;
import dev.srfistrings.conformance.subject.Outcome;
import java.io.IOException;
import java.time.Duration;

/** Finds out whether a Scheme walks to each index, in which case a pass over the longest strings is quadratic. */
final class WalkProbe {
    private static final String READS = """
            (let ((s (string-copy (string-append "é😀" (make-string 65536 #\\a)))))
              (do ((k 0 (+ k 1))) ((= k 2000) #t) (string-ref s (+ k %d))))""";

    private static final int FAR_INDEX = 32_768;
    private static final int ROUNDS = 3;

    /** A walk takes over thirty times as long to the far indexes, and any index about as long. */
    private static final int SLOWDOWN = 4;

    private static final long NOISE_NANOS = Duration.ofMillis(10).toNanos();
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private WalkProbe() {}

    /** A Scheme that fails here is not called slow: the rules will say what is wrong with it. */
    static boolean walks(Session session) {
        // The best round counts, since noise only ever adds.
        long nearNanos = Long.MAX_VALUE;
        long farNanos = Long.MAX_VALUE;
        try {
            session.start();
            for (int round = 0; round < ROUNDS; round++) {
                nearNanos = Math.min(nearNanos, nanosToRead(session, 0));
                farNanos = Math.min(farNanos, nanosToRead(session, FAR_INDEX));
            }
            return farNanos > SLOWDOWN * nearNanos + NOISE_NANOS;
        } catch (IOException faulty) {
            return false;
        }
    }

    private static long nanosToRead(Session session, int firstIndex) throws IOException {
        Object reads = session.launcher().limits().narrow(Parser.parse(READS.formatted(firstIndex)));
        long startNanos = System.nanoTime();
        if (!(session.evaluate(reads, PATIENCE).orElse(null) instanceof Outcome.Value)) {
            throw new IOException("the reads failed");
        }
        return System.nanoTime() - startNanos;
    }
}
