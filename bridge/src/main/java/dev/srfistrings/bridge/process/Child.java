package dev.srfistrings.bridge.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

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
    private final StringBuilder stray = new StringBuilder();
    private int position;
    private int filled;
    private volatile boolean killed;

    /** What a child does that may take for ever. */
    interface Exchange<T> {
        T run() throws IOException;
    }

    Child(List<String> command, Map<String, String> env) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().putAll(env);
        try {
            process = builder.start();
        } catch (IOException refused) {
            String reason = String.valueOf(refused.getMessage()).replaceFirst("(?s).*error[=:] ?\\d+,? ", "");
            throw new IOException("cannot run " + command.get(0) + ": " + oneLine(reason), refused);
        }
    }

    ProcessHandle handle() {
        return process.toHandle();
    }

    /** Writes on another thread, since the child may not read on until its output is taken. */
    void feed(String input, boolean isAll) {
        Thread feeder = new Thread(() -> send(input, isAll), "scheme-input");
        feeder.setDaemon(true);
        feeder.start();
    }

    /**
     * Returns the answer, without its ticket.
     *
     * @throws IOException saying how the child died or ran away; it is then dead
     */
    String ask(String request) throws IOException {
        int ticket = ThreadLocalRandom.current().nextInt(100_000_000, 500_000_000);
        String prefix = "(answer " + ticket + " ";
        send("(" + ticket + " " + request + ")\n", false);
        return awaitLine(line -> line.startsWith(prefix)).substring(prefix.length());
    }

    /** Kills a child that is not done within {@code limit}, and then returns nothing. */
    <T> Optional<T> within(Duration limit, Exchange<T> exchange) throws IOException {
        CompletableFuture<Boolean> late =
                new CompletableFuture<Boolean>().completeOnTimeout(true, limit.toMillis(), TimeUnit.MILLISECONDS);
        CompletableFuture<Void> killing = late.thenRun(this::kill);
        try {
            T answer = exchange.run();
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

    private void send(String text, boolean isAll) {
        try {
            OutputStream input = process.getOutputStream();
            input.write(text.getBytes(UTF_8));
            input.flush();
            if (isAll) {
                input.close();
            }
        } catch (IOException closed) {
            // It has ended, and its last words, which are read next, say more than a broken pipe.
        }
    }

    /**
     * Reads up to the first line that is wanted.
     *
     * @throws IOException saying how the child died or ran away; it is then dead
     */
    String awaitLine(Predicate<String> isWanted) throws IOException {
        stray.setLength(0);
        try {
            int bytesLeft = MOST_OUTPUT_BYTES;
            for (String line = readLine(bytesLeft); line != null; line = readLine(bytesLeft)) {
                if (isWanted.test(line)) {
                    return line;
                }
                bytesLeft -= line.length() + 1;
                stray.append(line).append(' ').delete(0, Math.max(0, stray.length() - MOST_QUOTED_CHARS));
            }
            String lastWords = oneLine(stray.toString());
            throw new IOException(ending() + (lastWords.isEmpty() ? "" : ": " + lastWords));
        } catch (IOException lost) {
            kill();
            throw lost;
        }
    }

    /** Says how a child ended whose output has. */
    String ending() {
        return awaitExit() ? "the Scheme ended with status " + process.exitValue() : "the Scheme closed its output";
    }

    private @Nullable String readLine(int mostBytes) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        while (line.size() < mostBytes) {
            if (position == filled) {
                position = 0;
                filled = Math.max(0, process.getInputStream().read(buffer));
                if (filled == 0) {
                    return line.size() == 0 ? null : line.toString(UTF_8);
                }
            }
            int start = position;
            while (position < filled && buffer[position] != '\n') {
                position++;
            }
            line.write(buffer, start, position - start);
            if (position < filled) {
                position++;
                return line.toString(UTF_8);
            }
        }
        throw new IOException("the Scheme wrote over " + (MOST_OUTPUT_BYTES >> 20) + " MB for one call");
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

    static String printable(String text) {
        return text.replaceAll("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+", " ")
                .replaceAll("[\\p{Cs}\\uFFFE\\uFFFF]", "?")
                .strip();
    }

    /** Makes a Scheme's own words fit for one line of a terminal. */
    static String oneLine(String text) {
        String line = printable(text);
        return line.codePointCount(0, line.length()) <= MOST_QUOTED_CHARS
                ? line
                : line.substring(0, line.offsetByCodePoints(0, MOST_QUOTED_CHARS)) + "...";
    }
}
