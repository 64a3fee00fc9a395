package dev.srfistrings.files;

import java.nio.file.Path;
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

    /** Reads a trace, plain or gzipped, and checks that its edits are in range and give its end text. */
    public static Trace read(Path path) {
        return parse(TextFile.readDocument(path));
    }

    /** As {@link #read}, for a file that has been read already. */
    public static Trace parse(TextFile file) {
        Trace trace = JsonFile.parse(file, json -> new TraceParser(file, json).parse());
        TraceCheck.check(file.path(), trace);
        return trace;
    }

    /**
     * Says whether a file is meant to be a trace: a JSON object with one of a trace's keys.
     *
     * @throws InputException if its name says JSON, and it breaks off or passes a limit before any such key
     */
    public static boolean isMeantBy(TextFile file) {
        try {
            return JsonFile.open(file, TraceParser::hasTraceKey);
        } catch (InputException notJson) {
            if (file.name().matches("(?is).*\\.json(\\.gz)?")) {
                throw notJson;
            }
            return false;
        }
    }
}
