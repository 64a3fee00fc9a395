package dev.srfistrings.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** Reads JSON documents, plain or gzipped, in any Unicode encoding. */
public final class JsonFile {
    private static final int MAX_NESTING = 100;

    private static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_NESTING)
                    .maxStringLength(FileBytes.MAX_BYTES)
                    .build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build());

    /** Takes what it needs from a parser that stands on the first token. */
    interface Reader<T> {
        T read(JsonParser json) throws IOException;
    }

    private JsonFile() {}

    /** Returns the file's one JSON value. */
    public static JsonNode read(Path path) {
        return parse(TextFile.readDocument(path), json -> MAPPER.<JsonNode>readTree(json));
    }

    /** Reads the whole of a document with a reader that consumes one value. */
    static <T> T parse(TextFile file, Reader<T> reader) {
        if (file.guessed()) {
            throw new InputException(
                    file.path(), "JSON must be Unicode, but this looks like " + file.encoding() + "; save it as UTF-8");
        }
        return open(file, json -> {
            T value = reader.read(json);
            if (json.nextToken() != null) {
                throw new InputException(
                        file.path(), "has more after its JSON value, at " + position(json.currentTokenLocation()));
            }
            return value;
        });
    }

    /** As {@link #parse}, but the reader may stop anywhere. */
    static <T> T open(TextFile file, Reader<T> reader) {
        try (JsonParser json = MAPPER.createParser(file.content())) {
            try {
                if (json.nextToken() == null) {
                    throw new InputException(file.path(), "is empty");
                }
                return reader.read(json);
            } catch (JsonProcessingException e) {
                throw new InputException(file.path(), describe(e, json), e);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("a string cannot fail to be read", e);
        }
    }

    private static String describe(JsonProcessingException failure, JsonParser json) {
        String position = position(failure.getLocation() == null ? json.currentLocation() : failure.getLocation());
        String message = String.valueOf(failure.getOriginalMessage());
        if (json.getParsingContext().getNestingDepth() > MAX_NESTING) {
            return "JSON nesting is deeper than the limit of " + MAX_NESTING + " levels, at " + position;
        }
        if (failure instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
            return "the JSON is cut off at " + position;
        }
        // The rest of such a message is advice on Jackson's settings, which is no use to the user.
        String problem =
                message.replaceFirst("(?s)(: enable `|, from `| \\(for \\w+ starting at| \\(not recognized).*", "");
        return "is not valid JSON at " + position + ": " + problem;
    }

    private static String position(JsonLocation location) {
        return "line " + location.getLineNr() + ", column " + location.getColumnNr();
    }
}
