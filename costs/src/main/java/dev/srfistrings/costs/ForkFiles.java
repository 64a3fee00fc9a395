package dev.srfistrings.costs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.srfistrings.costs.agent.Agent;
import dev.srfistrings.costs.agent.Steps;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** The temporary files of a forked JVM. The jars are written here, so that the judge runs from folders or jars alike. */
final class ForkFiles implements AutoCloseable {
    private static final String COUNTER_JAR = "counter.jar";

    private final Path folder = Files.createTempDirectory("srfi-strings-costs");

    /** Writes the jars. */
    ForkFiles() throws IOException {
        // They are deleted in the reverse order, even after Ctrl-C.
        folder.toFile().deleteOnExit();
        Stream.of(agentJar(), folder.resolve(COUNTER_JAR), errorLog())
                .forEach(file -> file.toFile().deleteOnExit());

        Manifest manifest = new Manifest();
        Attributes attributes = manifest.getMainAttributes();
        attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        attributes.putValue("Premain-Class", Agent.class.getName());
        attributes.putValue("Boot-Class-Path", COUNTER_JAR);
        attributes.putValue("Can-Retransform-Classes", "true");
        attributes.putValue("Can-Set-Native-Method-Prefix", "true");
        new JarOutputStream(Files.newOutputStream(agentJar()), manifest).close();

        String counter = Steps.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve(COUNTER_JAR)));
                InputStream classFile = Steps.class.getResourceAsStream("/" + counter)) {
            jar.putNextEntry(new JarEntry(counter));
            Objects.requireNonNull(classFile, counter).transferTo(jar);
        }
    }

    Path agentJar() {
        return folder.resolve("agent.jar");
    }

    /** Returns where the JVM's standard error goes: its warnings are of no use unless it dies. */
    Path errorLog() {
        return folder.resolve("stderr.txt");
    }

    /** Returns where the JVM would write its crash report. */
    Path crashLog() {
        return folder.resolve("crash.txt");
    }

    /** Returns the last line of standard error that is neither a warning nor part of a stack trace, or "". */
    String lastError() {
        try {
            return new String(Files.readAllBytes(errorLog()), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.matches("(?i)\\s.*|.*warning:.*|Picked up .*"))
                    .reduce("", (earlier, later) -> later);
        } catch (IOException e) {
            return "";
        }
    }

    @Override
    public void close() {
        for (Path file : List.of(agentJar(), folder.resolve(COUNTER_JAR), errorLog(), crashLog(), folder)) {
            file.toFile().delete();
        }
    }
}
