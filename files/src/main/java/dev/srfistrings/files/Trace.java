package dev.srfistrings.files;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Recorded edits: applying each in order to {@code start} gives {@code end}.
 *
 * @param name the file's name without its folder, or the name of a built-in trace
 */
public record Trace(String name, String start, String end, List<Edit> edits) {
    /** Replaces {@code deleted} characters at {@code position} with {@code inserted}. Both count code points. */
    public record Edit(int position, int deleted, String inserted) {}

    public Trace {
        edits = List.copyOf(edits);
    }

    /** Reads a trace, plain or gzipped. */
    public static Trace read(Path path) {
        JsonNode root = JsonFile.read(path);
        List<Edit> edits = new ArrayList<>();
        for (JsonNode transaction : root.path("txns")) {
            for (JsonNode patch : transaction.path("patches")) {
                edits.add(new Edit(
                        patch.path(0).asInt(),
                        patch.path(1).asInt(),
                        patch.path(2).asText()));
            }
        }
        return new Trace(
                String.valueOf(path.getFileName()),
                root.path("startContent").asText(),
                root.path("endContent").asText(),
                edits);
    }
}
