package dev.srfistrings.bridge;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.srfistrings.bridge.config.SchemeFile;
import dev.srfistrings.bridge.costs.SchemeCostRun;
import dev.srfistrings.bridge.costs.SchemeCosts;
import dev.srfistrings.bridge.process.OutsideScheme;
import dev.srfistrings.conformance.Tck;
import dev.srfistrings.results.Steps;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A built-in config that a test changes, and what the judges make of it. */
final class SpoiltScheme {
    final ObjectNode config;
    final List<String> printed = new ArrayList<>();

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

    SchemeFile read() throws IOException {
        return SchemeFile.read(write().toString());
    }

    Judged judge(String glob) throws IOException {
        return Judged.of(read(), Tck.standard().withRules(glob));
    }

    /** Measures the operations and the procedures that have these names. */
    SchemeCostRun measure(boolean exact, String... names) throws IOException {
        try (OutsideScheme scheme = new OutsideScheme(read())) {
            SchemeCostRun run = new SchemeCostRun();
            run.judge(
                    List.of(new SchemeCosts(scheme, exact)),
                    List.of(names)::contains,
                    List.of(names)::contains,
                    Steps.IGNORED,
                    printed::addAll);
            return run;
        }
    }
}
