package dev.srfistrings.results;

import dev.srfistrings.files.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The file of {@code --json}, if one was named. An interrupted run leaves it alone, and what it had finished beside it. */
public record ResultsOutput(@Nullable Path json) {
    public void keepUnfinished(Results soFar) {
        if (json != null && isOrdinary(json)) {
            ResultsFile.write(soFar, unfinished(json));
        }
    }

    public void write(Results results) {
        if (json == null) {
            return;
        }
        ResultsFile.write(results, json);
        try {
            if (isOrdinary(json)) {
                Files.deleteIfExists(unfinished(json));
            }
        } catch (IOException e) {
            throw new InputException(unfinished(json) + " cannot be removed: " + e, e);
        }
    }

    /** Nothing can be put beside a pipe or a link such as {@code /dev/stdout}. */
    private static boolean isOrdinary(Path file) {
        return !Files.isSymbolicLink(file) && (!Files.exists(file) || Files.isRegularFile(file));
    }

    private static Path unfinished(Path json) {
        return json.resolveSibling(json.getFileName() + ".partial");
    }
}
