package dev.srfistrings.files;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;

/** Reads JSON documents, plain or gzipped, in any Unicode encoding. */
public final class JsonFile {
    private JsonFile() {}

    /** Returns the file's one JSON value. */
    public static JsonNode read(Path path) {
        try {
            return new ObjectMapper().readTree(TextFile.readDocument(path).content());
        } catch (JsonProcessingException e) {
            throw new InputException(path, "is not valid JSON: " + e.getOriginalMessage(), e);
        }
    }
}
