package dev.srfistrings.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.srfistrings.bridge.config.SchemeFile;
import dev.srfistrings.files.JsonFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A built-in config that a test changes, and what a command makes of it. */
final class SpoiltScheme {
    final ObjectNode config;

    private final Path folder;

    SpoiltScheme(String name, Path folder) throws IOException {
        this.folder = folder;
        try (InputStream stream = SchemeFile.class.getResourceAsStream(name + ".json")) {
            config = (ObjectNode) new ObjectMapper().readTree(stream);
        }
    }

    /** Returns a Guile whose only library is this source. */
    static SpoiltScheme guile(Path folder, String library, String source) throws IOException {
        InstalledSchemes.require("guile");
        SpoiltScheme guile = new SpoiltScheme("guile", folder);
        guile.config.putObject("libraries").put(library, source);
        return guile;
    }

    SpoiltScheme withHook(String hook, String source) {
        config.withObject("hooks").put(hook, source);
        return this;
    }

    Path write() throws IOException {
        return Files.writeString(folder.resolve("config.json"), config.toString());
    }

    Outcome run(String command, Object... options) throws IOException {
        return Outcome.run(Stream.concat(
                        Stream.of(command, "--scheme", write(), "--json", folder.resolve("results.json")),
                        Arrays.stream(options))
                .toArray());
    }

    /** Returns one list of the last run's results. */
    List<JsonNode> rows(String list) {
        return JsonFile.read(folder.resolve("results.json"))
                .get(list)
                .valueStream()
                .toList();
    }

    JsonNode row(String list, String field, String value) {
        return rows(list).stream()
                .filter(row -> row.get(field).asText().equals(value))
                .findAny()
                .orElseThrow();
    }

    String status(String rule) {
        return row("conformance", "rule", rule).get("status").asText();
    }
}
