package dev.srfistrings.conformance.outside;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

/**
 * One running Scheme, which answers a request at a time. Each request has a random ticket, and only a line that starts
 * with that ticket is its answer. Any thread may kill it, which ends a request that is waiting.
 */
final class Child {
    /** Several times the longest right answer, which is that of a run of edits. */
    private static final int MOST_OUTPUT_BYTES = 32 << 20;

    private static final int MOST_QUOTED_CHARS = 300;
    private static final int EXIT_WAIT_SECONDS = 5;

    private final Process process;
    private final byte[] buffer = new byte[1 << 16];
    private volatile boolean killed;

    Child(List<String> command) throws IOException {
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    /**
     * Returns the answer, without its ticket.
     *
     * @throws IOException saying how the child died or ran away; it is then dead
     */
    String ask(String request) throws IOException {
        int ticket = ThreadLocalRandom.current().nextInt(100_000_000, 500_000_000);
        try {
            send("(" + ticket + " " + request + ")\n");
            return awaitLine("answer " + ticket + " ");
        } catch (IOException lost) {
            kill();
            throw lost;
        }
    }

    /** As {@link #ask(String)}, but kills a child that is not done within {@code limit}, and returns nothing. */
    Optional<String> ask(String request, Duration limit) throws IOException {
        CompletableFuture<Boolean> late =
                new CompletableFuture<Boolean>().completeOnTimeout(true, limit.toMillis(), TimeUnit.MILLISECONDS);
        CompletableFuture<Void> killing = late.thenRun(this::kill);
        try {
            String answer = ask(request);
            if (late.cancel(false)) {
                return Optional.of(answer);
            }
        } catch (IOException lost) {
            if (late.cancel(false)) {
                throw lost;
            }
        }
        killing.join();
        return Optional.empty();
    }

    private void send(String request) {
        try {
            OutputStream input = process.getOutputStream();
            input.write(request.getBytes(US_ASCII));
            input.flush();
        } catch (IOException closed) {
            // It has ended, and its last words, which are read next, say more than a broken pipe.
        }
    }

    private String awaitLine(String prefix) throws IOException {
        InputStream output = process.getInputStream();
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        StringBuilder stray = new StringBuilder();
        int total = 0;
        for (int count = output.read(buffer); count >= 0; count = output.read(buffer)) {
            int start = 0;
            for (int end = 0; end < count; end++) {
                if (buffer[end] == '\n') {
                    line.write(buffer, start, end - start);
                    start = end + 1;
                    String text = line.toString(UTF_8);
                    if (text.startsWith(prefix)) {
                        return text.substring(prefix.length());
                    }
                    stray.append(text).append(' ').delete(0, Math.max(0, stray.length() - MOST_QUOTED_CHARS));
                    line.reset();
                }
            }
            line.write(buffer, start, count - start);
            total += count;
            if (total > MOST_OUTPUT_BYTES) {
                throw new IOException("the Scheme wrote over " + (MOST_OUTPUT_BYTES >> 20) + " MB for one call");
            }
        }
        String lastWords = oneLine(stray + line.toString(UTF_8));
        throw new IOException(
                (awaitExit() ? "the Scheme ended with status " + process.exitValue() : "the Scheme closed its output")
                        + (lastWords.isEmpty() ? "" : ": " + lastWords));
    }

    boolean isUsable() {
        return !killed && process.isAlive();
    }

    /** Also kills what it started, since a command may be a wrapper script. */
    void kill() {
        killed = true;
        List<ProcessHandle> descendants = process.descendants().toList();
        // Process.destroy would first wait for a write that the child may never read.
        process.toHandle().destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        awaitExit();
    }

    private boolean awaitExit() {
        try {
            return process.waitFor(EXIT_WAIT_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Makes a Scheme's own words fit for one line of a terminal. */
    static String oneLine(String text) {
        String line = text.replaceAll("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+", " ")
                .replaceAll("[\\p{Cs}\\uFFFE\\uFFFF]", "?")
                .strip();
        return line.codePointCount(0, line.length()) <= MOST_QUOTED_CHARS
                ? line
                : line.substring(0, line.offsetByCodePoints(0, MOST_QUOTED_CHARS)) + "...";
    }
}
