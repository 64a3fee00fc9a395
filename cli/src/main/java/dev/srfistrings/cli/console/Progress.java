package dev.srfistrings.cli.console;

import dev.srfistrings.files.Terminal;
import dev.srfistrings.results.Steps;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Progress with the time left: a bar on a terminal, and otherwise a plain line now and then. Thread-safe. */
public final class Progress implements Steps, AutoCloseable {
    private static final long NANOS_BETWEEN_LINES = Duration.ofSeconds(10).toNanos();

    private final String task;
    private final long steps;
    private final PrintWriter err;
    private final int barColumns;
    private final @Nullable ProgressBar bar;
    private final LongSupplier nanoClock;
    private final long startNanos;
    private long lastLineNanos;
    private long done;
    private String item = "";

    /** Shows a bar if {@code terminalColumns} is above zero. */
    Progress(String task, long steps, PrintWriter err, int terminalColumns) {
        this(task, steps, err, terminalColumns, System::nanoTime);
    }

    Progress(String task, long steps, PrintWriter err, int terminalColumns, LongSupplier nanoClock) {
        this.task = task;
        this.steps = steps;
        this.err = err;
        this.nanoClock = nanoClock;
        startNanos = nanoClock.getAsLong();
        lastLineNanos = startNanos;
        barColumns = terminalColumns - 1; // Some terminals wrap as soon as the last column is written.
        bar = barColumns <= 0 || steps == 0
                ? null
                : new ProgressBarBuilder()
                        .setTaskName(task)
                        .setInitialMax(steps)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(500)
                        .continuousUpdate()
                        .setConsumer(new DelegatingProgressBarConsumer(line -> draw(err, line), barColumns))
                        .build();
    }

    @Override
    public synchronized void working(String item) {
        this.item = Terminal.oneLine(item);
        if (bar != null) {
            bar.setExtraMessage(this.item);
        }
    }

    @Override
    public synchronized void step() {
        stepTo(done + 1);
    }

    /** Says how many steps are done in all. */
    synchronized void stepTo(long done) {
        this.done = done;
        long nowNanos = nanoClock.getAsLong();
        if (bar != null) {
            bar.stepTo(done);
        } else if (done > 0 && done < steps && nowNanos - lastLineNanos >= NANOS_BETWEEN_LINES) {
            lastLineNanos = nowNanos;
            long secondsLeft = (long) Math.ceil((nowNanos - startNanos) / 1e9 / done * (steps - done));
            err.println(task + ": " + done + "/" + steps + ", about " + spell(secondsLeft) + " left"
                    + (item.isEmpty() ? "" : " (" + item + ")"));
        }
    }

    /** Clears the bar's line, so that a result can be printed there. */
    public synchronized void makeRoom() {
        if (bar != null) {
            draw(err, " ".repeat(barColumns));
        }
    }

    /** Takes the bar off the screen. */
    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            makeRoom();
        }
    }

    /** Leaves the cursor at the start of the line, so that a warning overwrites the bar and does not trail it. */
    private static void draw(PrintWriter err, String line) {
        err.print(line + "\r");
        err.flush();
    }

    private static String spell(long seconds) {
        return seconds < 60 ? seconds + " s" : seconds / 60 + " min " + seconds % 60 + " s";
    }
}
