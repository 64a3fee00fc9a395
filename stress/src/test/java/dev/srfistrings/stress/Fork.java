package dev.srfistrings.stress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs a tool in a JVM of its own, on this class path, in a folder that keeps all that it writes. */
public final class Fork {
    private static final int MOST_MINUTES = 15;
    private static final int QUOTED_CHARS = 6000;

    private final Path folder;

    /** Starts with an empty folder under {@code target}, so that no run depends on the one before it. */
    public Fork(String tool, String name) throws IOException {
        folder = Path.of("target", tool, name).toAbsolutePath();
        try (Stream<Path> old = Files.walk(Files.createDirectories(folder))) {
            for (Path path : old.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
        Files.createDirectory(folder);
    }

    public Path folder() {
        return folder;
    }

    /** Returns what the JVM printed, and fails unless it ends well. */
    public String run(List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-cp", System.getProperty("java.class.path")));
        command.addAll(arguments);
        Path log = folder.resolve("log.txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertTrue(process.waitFor(MOST_MINUTES, TimeUnit.MINUTES), "it hangs; see " + log);
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        String output = new String(Files.readAllBytes(log), UTF_8);
        String ending = output.substring(Math.max(0, output.length() - QUOTED_CHARS));
        assertEquals(0, process.exitValue(), () -> log + " ends:\n" + ending + "\nThe exit code");
        return output;
    }
}
