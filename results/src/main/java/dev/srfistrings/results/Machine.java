package dev.srfistrings.results;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What can be found out about this machine, this JVM and this build. */
public final class Machine {
    private Machine() {}

    /** Returns whether this JVM has the Vector API. */
    public static boolean hasVectors() {
        return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
    }

    /** Returns the environment of a run that begins now. */
    public static Environment describe(String version, @Nullable Long seed, @Nullable String profile, String command) {
        return new Environment(
                System.getProperty("java.vm.name") + " " + Runtime.version(),
                processor(),
                Runtime.getRuntime().availableProcessors(),
                version,
                commit(),
                seed,
                profile,
                hasVectors(),
                ManagementFactory.getGarbageCollectorMXBeans().stream()
                        .map(GarbageCollectorMXBean::getName)
                        .collect(joining(", ")),
                Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                command,
                null);
    }

    private static String processor() {
        return linuxProcessor()
                .or(() -> Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER")))
                .or(() -> output("sysctl", "-n", "machdep.cpu.brand_string"))
                .orElse(System.getProperty("os.arch"));
    }

    private static Optional<String> linuxProcessor() {
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst();
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    /** Asks only the checkout that these classes were built in, never one that the user happens to stand in. */
    private static @Nullable String commit() {
        try {
            Path classes = Path.of(Machine.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            for (Path folder = classes; folder != null; folder = folder.getParent()) {
                if (Files.exists(folder.resolve(".git")) && Files.exists(folder.resolve("cli/src/main/dist"))) {
                    return output("git", "-C", folder.toString(), "describe", "--always", "--dirty", "--exclude=*")
                            .orElse(null);
                }
            }
            return null;
        } catch (URISyntaxException e) {
            return null;
        }
    }

    private static Optional<String> output(String... command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
            return process.waitFor() == 0 && !output.isEmpty() ? Optional.of(output) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }
}
