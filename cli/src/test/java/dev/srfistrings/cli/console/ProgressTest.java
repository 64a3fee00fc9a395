package dev.srfistrings.cli.console;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final StringWriter err = new StringWriter();

    @Test
    void withoutATerminalLinesAreSparseAndGiveTheTimeLeft() {
        AtomicLong nanos = new AtomicLong();
        try (var progress = new Progress("Timing", 20, new PrintWriter(err), 0, nanos::get)) {
            for (int step = 1; step <= 7; step++) {
                progress.working("case " + step);
                nanos.addAndGet(4_000_000_000L);
                progress.step();
            }
        }

        assertEquals("""
                Timing: 3/20, about 1 min 8 s left (case 3)
                Timing: 6/20, about 56 s left (case 6)
                """, err.toString());
    }

    @Test
    void aBarStaysOnOneLineAndIsWipedAtTheEnd() {
        try (var progress = new Progress("Timing", 2, new PrintWriter(err), 60)) {
            progress.step();
        }

        String drawn = err.toString();
        assertTrue(drawn.contains("1/2"), drawn);
        assertFalse(drawn.contains("\n"));
        assertTrue(drawn.lines().allMatch(line -> line.length() < 60), drawn);
        assertTrue(drawn.endsWith(" ".repeat(59) + "\r"), drawn);
    }
}
