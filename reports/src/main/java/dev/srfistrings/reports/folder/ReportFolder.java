package dev.srfistrings.reports.folder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.srfistrings.files.ExitHook;
import dev.srfistrings.files.JsonFile;
import dev.srfistrings.files.OutputFile;
import dev.srfistrings.reports.page.Page;
import dev.srfistrings.results.Results;
import dev.srfistrings.results.ResultsFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The folder that a report goes to. The last report stays as it was until the new one is complete. Until then, what
 * has been measured is kept in a file of its own, which outlives an interrupt, a crash or a kill.
 */
public final class ReportFolder implements AutoCloseable {
    private static final String RESULTS = "results.json";
    private static final String JMH = "jmh.json";
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss-SSS").withZone(ZoneOffset.UTC);

    /** Saving takes processor time from the next benchmark's warm-up, so it is done seldom. */
    private static final Duration SAVE_INTERVAL = Duration.ofSeconds(20);

    private final Path page;
    private final Path folder;
    private final Path partial;
    private final Consumer<String> warn;
    private final ExitHook onInterrupt;
    private @Nullable Results unreported;
    private Instant nextSave = Instant.MIN;
    private boolean stopped;

    /** Refuses a folder that cannot be written. */
    public ReportFolder(Path folder, Consumer<String> warn) {
        this.folder = folder;
        this.warn = warn;
        page = folder.resolve("index.html");
        partial = folder.resolve("partial-" + STAMP.format(Instant.now()) + ".json");
        List.of(page, folder.resolve(RESULTS), folder.resolve(JMH), partial).forEach(OutputFile::checkWritable);
        onInterrupt = new ExitHook(this::rescue);
    }

    public Path page() {
        return page;
    }

    /** Joins the JMH files that lie beside these results, where they are those of earlier reports. */
    public static String jmhJsonBeside(List<Path> resultsFiles) {
        Set<JsonNode> entries = new LinkedHashSet<>();
        resultsFiles.stream()
                .filter(file -> file.endsWith(RESULTS))
                .map(file -> file.resolveSibling(JMH))
                .filter(Files::exists)
                .forEach(file -> JsonFile.read(file).forEach(entries::add));
        return JsonNodeFactory.instance.arrayNode().addAll(entries).toPrettyString() + "\n";
    }

    /** Takes all that has been measured so far. */
    public synchronized void keep(Results soFar) {
        if (stopped) {
            return;
        }
        unreported = soFar;
        if (Instant.now().isAfter(nextSave)) {
            ResultsFile.write(soFar, partial);
            nextSave = Instant.now().plus(SAVE_INTERVAL);
        }
    }

    /** Replaces the report. An interrupt waits for this, so the three files are always those of one run. */
    public synchronized void write(Results results, String jmhJson) throws IOException {
        if (stopped) {
            return;
        }
        String html = Page.render(results);
        OutputFile.write(folder.resolve(JMH), jmhJson);
        ResultsFile.write(results, folder.resolve(RESULTS));
        OutputFile.write(page, html);
        unreported = null;
        Files.deleteIfExists(partial);
    }

    @Override
    public void close() {
        rescue();
        onInterrupt.close();
    }

    /** An interrupt also ends the forked JVMs, so whatever arrives after it is no measurement. */
    private synchronized void rescue() {
        stopped = true;
        Results finished = unreported;
        unreported = null;
        if (finished != null) {
            ResultsFile.write(finished, partial);
            warn.accept("the report was not finished; what was measured is in " + partial
                    + ", which 'report --from' reads");
        }
    }
}
