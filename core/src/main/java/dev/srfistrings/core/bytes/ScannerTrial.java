package dev.srfistrings.core.bytes;

import java.nio.charset.StandardCharsets;
import java.util.concurrent.locks.LockSupport;

/** Runs one scan of a scanner until the JIT has compiled it, and finds out whether it then beats another scanner. */
final class ScannerTrial {
    private static final int MOST_ROUNDS = 300;
    private static final int CALLS_PER_ROUND = 64;
    private static final int WINS_IN_A_ROW = 3;
    private static final int SAMPLE_BYTES = 2048;

    /** After a lost round, the processor is left to the program and the JIT for this long. */
    private static final long PAUSE_NANOS = 10_000_000;

    private final Scan scan;
    private final byte[] ascii = sample("The quick brown fox. ", "#!é");
    private final byte[] mixed = sample("aλ中😀 ", "z");
    private final byte[] target = new byte[ascii.length];
    private final Probes probes =
            Probes.choose(ascii, ascii.length - CALLS_PER_ROUND - 8, ascii.length - CALLS_PER_ROUND);

    /** Keeps the JIT from dropping a scan whose answer nobody reads. */
    @SuppressWarnings("UnusedVariable")
    private volatile int answer;

    ScannerTrial(Scan scan) {
        this.scan = scan;
    }

    private static byte[] sample(String unit, String ending) {
        int repeats = SAMPLE_BYTES / unit.getBytes(StandardCharsets.UTF_8).length;
        return (unit.repeat(repeats) + ending + " ".repeat(CALLS_PER_ROUND)).getBytes(StandardCharsets.UTF_8);
    }

    boolean isWonBy(WordScanner challenger, WordScanner holder) {
        // The best time, so that a round in which this thread was held up gives the challenger nothing.
        long holderNanos = Long.MAX_VALUE;
        for (int round = 0, wins = 0; round < MOST_ROUNDS; round++) {
            holderNanos = Math.min(holderNanos, nanosOf(holder));
            if (nanosOf(challenger) >= holderNanos) {
                wins = 0;
                LockSupport.parkNanos(PAUSE_NANOS);
            } else if (++wins == WINS_IN_A_ROW) {
                return true;
            }
        }
        return false;
    }

    /** The ranges vary, with a hit and without, so that the JIT compiles the branches that real scans take. */
    private long nanosOf(WordScanner scanner) {
        long startNanos = System.nanoTime();
        for (int call = 0; call < CALLS_PER_ROUND; call++) {
            answer = run(scanner, call, call % 2 * 3 * call);
        }
        return System.nanoTime() - startNanos;
    }

    /** Scans a sample from {@code from} on, but for its last {@code cut} bytes. */
    int run(WordScanner scanner, int from, int cut) {
        int to = ascii.length - Long.BYTES - cut;
        return switch (scan) {
            case ASCII_END -> scanner.asciiEnd(ascii, from, to);
            case BYTE -> scanner.indexOf(ascii, from, to, (byte) '#');
            case TRIPLE -> scanner.indexOfTriple(ascii, from, to, Scanners.triple('#', '!', '!'), 1, 1);
            case PROBES -> scanner.indexOf(ascii, from, to, probes);
            case COUNT_UTF8 -> scanner.countUtf8(mixed, from, mixed.length - cut);
            case VALIDATE_UTF8 ->
                scanner.wellFormedUtf8End(
                        mixed, Utf8.startOf(mixed, from), Utf8.startOf(mixed, mixed.length - 1 - cut));
            case SWITCH_CASE -> {
                scanner.switchCase(ascii, from, to, (byte) 'a', target, 0);
                yield target[0];
            }
        };
    }
}
