package dev.srfistrings.bridge.costs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.srfistrings.results.Meter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Runs a Scheme under callgrind, which writes its count to a new file before each reply. */
final class InstructionCounter implements Counter {
    private static final String SUMMARY = "summary: ";

    private final Path folder;

    InstructionCounter() {
        try {
            folder = Files.createTempDirectory("srfi-strings-");
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }

    @Override
    public Meter meter() {
        return Meter.INSTRUCTIONS;
    }

    @Override
    public List<String> wrapper() {
        return List.of(
                "valgrind",
                "--tool=callgrind",
                "--quiet",
                "--trace-children=yes",
                "--dump-line=no",
                "--dump-before=write",
                "--callgrind-out-file=" + folder.resolve("counts").toString().replace("%", "%%") + ".%p");
    }

    @Override
    public double spentOn(ProcessHandle scheme, Batch batch) throws IOException, Unmeasured {
        takeCounts();
        batch.run();
        long instructions = takeCounts();
        if (instructions == 0) {
            throw new IOException(
                    "valgrind counted nothing, so the Scheme does not reply through the C library's write");
        }
        return (double) instructions;
    }

    /** A dump has a number after its process's. The file without one stays open until the process ends. */
    private long takeCounts() throws IOException {
        long instructions = 0;
        for (Path dump : files()) {
            if (dump.getFileName().toString().matches("counts\\.\\d+\\.\\d+")) {
                try (Stream<String> lines = Files.lines(dump, ISO_8859_1)) {
                    instructions += lines.filter(line -> line.startsWith(SUMMARY))
                            .mapToLong(line -> Long.parseLong(
                                    line.substring(SUMMARY.length()).strip()))
                            .findFirst()
                            .orElse(0);
                }
                Files.delete(dump);
            }
        }
        return instructions;
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    @Override
    public double leastBatch() {
        return 2e6;
    }

    /** Counts differ only by whether the collector ran. */
    @Override
    public int rounds() {
        return 2;
    }

    @Override
    public Duration patience() {
        return Duration.ofMinutes(5);
    }

    @Override
    public void close() {
        try {
            files().forEach(file -> file.toFile().delete());
            Files.delete(folder);
        } catch (IOException leftBehind) {
            // It is the system's temporary folder, and the verdicts are made.
        }
    }
}
