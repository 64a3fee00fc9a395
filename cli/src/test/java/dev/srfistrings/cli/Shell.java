package dev.srfistrings.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Runs bash scripts in a folder, in the C locale. {@code $PROJECT} is this checkout. */
record Shell(Path folder) {
    Outcome run(String script) throws IOException, InterruptedException {
        // From a file, since this JVM's own locale might garble the script as an argument.
        Path file = Files.writeString(folder.resolve("script.sh"), script);
        ProcessBuilder builder = new ProcessBuilder("bash", "-e", file.toString()).directory(folder.toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().retainAll(Set.of("PATH"));
        environment.put("LC_ALL", "C");
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("PROJECT", Path.of("..").toRealPath().toString());
        Process process = builder.start();
        try {
            assertTrue(process.waitFor(2, TimeUnit.MINUTES), () -> "this hangs: " + script);
            return new Outcome(
                    process.exitValue(),
                    new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8),
                    new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
        } finally {
            process.destroyForcibly();
        }
    }

    /** Returns the standard output of a script that must succeed. */
    String output(String script) throws IOException, InterruptedException {
        Outcome outcome = run(script);
        assertEquals(0, outcome.exitCode(), outcome::toString);
        return outcome.out();
    }
}
