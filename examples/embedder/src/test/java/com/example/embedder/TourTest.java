package com.example.embedder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TourTest {
    private static final String MAIN = Tour.class.getName();
    private static final Path SOURCE = Path.of("src/main/java/com/example/embedder/Tour.java");

    /** What an embedder ships: this program, and three jars of srfi-strings. */
    private static final String JARS = Stream.of(
                    System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> Path.of(entry).getFileName().toString().matches("classes|srfi-strings-.*"))
            .collect(joining(File.pathSeparator));

    @Test
    void runsOnTheClassPathWithNoFlagAndNoWarning() throws Exception {
        assertEquals(promisedLines(), java("-cp", JARS, MAIN));
    }

    @Test
    void runsOnTheModulePathWithNoFlagAndNoWarning() throws Exception {
        assertEquals(promisedLines(), java("-p", JARS, "-m", "com.example.embedder/" + MAIN));
    }

    @Test
    void theVectorFlagAddsOnlyTheWarningOfTheJvm() throws Exception {
        List<String> lines =
                java("--add-modules=jdk.incubator.vector", "-p", JARS, "-m", "com.example.embedder/" + MAIN);

        assertEquals("WARNING: Using incubator modules: jdk.incubator.vector", lines.get(0));
        assertEquals(promisedLines(), lines.subList(1, lines.size()));
    }

    @Test
    void runsInAnImageThatJlinkMakes(@TempDir Path folder) throws Exception {
        Path image = folder.resolve("image");
        int status = ToolProvider.findFirst("jlink")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "-p",
                        JARS,
                        "--add-modules",
                        "com.example.embedder",
                        "--output",
                        image.toString());

        assertEquals(0, status);
        assertEquals(promisedLines(), run(image, "-m", "com.example.embedder/" + MAIN));
    }

    @Test
    void everySnippetOfTheGuideIsInThisProject() throws Exception {
        String project = unindented(Files.readString(SOURCE)
                + Files.readString(Path.of("src/main/java/module-info.java"))
                + Files.readString(Path.of("pom.xml")));
        List<String> snippets = Pattern.compile("(?s)```\\w+\\R(.*?)```")
                .matcher(Files.readString(Path.of("../../docs/embedding.md")))
                .results()
                .map(found -> unindented(found.group(1)))
                .toList();

        assertFalse(snippets.isEmpty());
        snippets.forEach(snippet -> assertTrue(project.contains(snippet), snippet));
    }

    private static List<String> promisedLines() throws Exception {
        return Pattern.compile("out\\.println\\(.*; // (.*)")
                .matcher(Files.readString(SOURCE))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    /** Returns all that a new JVM prints, errors and warnings too. */
    private static List<String> java(String... arguments) throws Exception {
        return run(Path.of(System.getProperty("java.home")), arguments);
    }

    private static List<String> run(Path javaHome, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, javaHome.resolve("bin/java").toString());
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), output);
        return output.lines().toList();
    }

    private static String unindented(String text) {
        return text.lines().map(String::strip).collect(joining("\n"));
    }
}
