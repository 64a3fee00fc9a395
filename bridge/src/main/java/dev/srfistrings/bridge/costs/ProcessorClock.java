package dev.srfistrings.bridge.costs;

import dev.srfistrings.results.Meter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The time for which Linux ran a Scheme's busiest thread. That leaves out a JIT, and whatever else the machine does. */
final class ProcessorClock implements Counter {
    private static final long PAUSE_NANOS = 50_000;
    private static final Duration MOST_SETTLING = Duration.ofMillis(100);

    private @Nullable ProcessHandle known;
    private List<Path> taskFolders = List.of();

    static boolean isAvailable() {
        return new ProcessorClock()
                .nanosByThread(ProcessHandle.current()).values().stream().anyMatch(nanos -> nanos > 0);
    }

    @Override
    public Meter meter() {
        return Meter.CPU_CLOCK;
    }

    @Override
    public double spentOn(ProcessHandle scheme, Batch batch) throws IOException, Unmeasured {
        Map<Path, Long> before = nanosByThread(scheme);
        batch.run();
        Map<Path, Long> spent = nanosByThread(scheme);
        spent.replaceAll((thread, nanos) -> nanos - before.getOrDefault(thread, 0L));
        Path busiest = spent.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow(() -> new IOException("the Scheme has ended"))
                .getKey();
        return (double) (settledNanos(busiest) - before.getOrDefault(busiest, 0L));
    }

    /** The count of a running thread is up to a tick behind, and a thread runs on for a moment after its reply. */
    private static long settledNanos(Path thread) throws IOException {
        long deadlineNanos = System.nanoTime() + MOST_SETTLING.toNanos();
        while (true) {
            long nanos = nanosOf(thread);
            String status = Files.readString(thread.resolve("stat"));
            boolean runs = status.charAt(status.lastIndexOf(')') + 2) == 'R';
            LockSupport.parkNanos(PAUSE_NANOS);
            if ((!runs && nanosOf(thread) == nanos) || System.nanoTime() - deadlineNanos > 0) {
                return nanos;
            }
        }
    }

    /** A command may be a script, so the processes that it started count too. */
    private Map<Path, Long> nanosByThread(ProcessHandle scheme) {
        if (!scheme.equals(known)) {
            known = scheme;
            taskFolders = Stream.concat(Stream.of(scheme), scheme.descendants())
                    .map(process -> Path.of("/proc", Long.toString(process.pid()), "task"))
                    .toList();
        }
        Map<Path, Long> nanos = new HashMap<>();
        taskFolders.stream().flatMap(folder -> threadsIn(folder).stream()).forEach(thread -> {
            try {
                nanos.put(thread, nanosOf(thread));
            } catch (IOException ended) {
                // A thread that has ended was not the one that answers.
            }
        });
        return nanos;
    }

    private static List<Path> threadsIn(Path folder) {
        try (Stream<Path> threads = Files.list(folder)) {
            return threads.toList();
        } catch (IOException ended) {
            return List.of();
        }
    }

    private static long nanosOf(Path thread) throws IOException {
        return Long.parseLong(Files.readString(thread.resolve("schedstat")).split(" ", 2)[0]);
    }
}
