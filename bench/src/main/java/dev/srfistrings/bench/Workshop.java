package dev.srfistrings.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.srfistrings.bench.fork.Job;
import dev.srfistrings.bench.fork.Mailbox;
import dev.srfistrings.files.ExitHook;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run's temporary folder and its one fork at a time. Both go when it is closed, or when this JVM is interrupted. */
final class Workshop implements AutoCloseable {
    private final Mailbox mailbox;
    private final Path log;
    private final ExitHook hook;
    private @Nullable Process fork;
    private volatile boolean isAbandoned;

    Workshop() throws IOException {
        mailbox = new Mailbox(Files.createTempDirectory("srfi-strings-bench"));
        log = mailbox.folder().resolve("fork.log");
        hook = new ExitHook(this::abandon);
    }

    Mailbox mailbox() {
        return mailbox;
    }

    Process start(Job job, List<String> command) throws IOException {
        synchronized (this) {
            if (!isAbandoned) {
                mailbox.put(Mailbox.JOB, job);
                fork = new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start();
                return fork;
            }
        }
        throw awaitHalt();
    }

    /** Ends the fork, drops the outcomes that nobody took, and returns what it printed. */
    synchronized String stop(int cases) throws IOException {
        kill();
        Files.deleteIfExists(mailbox.folder().resolve(Mailbox.PRACTISED));
        for (int index = 0; index < cases; index++) {
            Files.deleteIfExists(mailbox.folder().resolve(Mailbox.outcome(index)));
        }
        return isAbandoned ? "" : new String(Files.readAllBytes(log), UTF_8);
    }

    /** Never returns if this JVM is shutting down: the fork's death is then no fault of its subject. */
    void holdIfAbandoned() {
        if (isAbandoned) {
            throw awaitHalt();
        }
    }

    @Override
    public void close() {
        if (!hook.cancel()) {
            throw awaitHalt();
        }
        clear();
    }

    private void abandon() {
        isAbandoned = true;
        clear();
    }

    private synchronized void clear() {
        kill();
        try (Stream<Path> files = Files.walk(mailbox.folder())) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void kill() {
        if (fork != null) {
            fork.descendants().forEach(ProcessHandle::destroyForcibly); // Those of a profiler.
            fork.destroyForcibly().onExit().join();
            fork = null;
        }
    }

    private static Error awaitHalt() {
        while (true) {
            LockSupport.park();
        }
    }
}
