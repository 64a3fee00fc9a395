package dev.srfistrings.results;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.annotation.EnumNaming;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.srfistrings.api.Growth;
import dev.srfistrings.files.InputException;
import dev.srfistrings.files.JsonFile;
import dev.srfistrings.files.OutputFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;

/** Reads and writes {@code results.json}. */
public final class ResultsFile {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .defaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL))
            .addMixIn(Growth.class, InLowerCase.class)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
                    DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .build();

    /** {@link Growth} is the API's, which knows nothing of JSON. */
    @EnumNaming(EnumNamingStrategies.LowerCaseStrategy.class)
    private enum InLowerCase {}

    private ResultsFile() {}

    /** Returns the text of the file. */
    public static String toJson(Results results) {
        try {
            return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(results) + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the file whole or not at all. */
    public static void write(Results results, Path file) {
        OutputFile.write(file, toJson(results));
    }

    /**
     * Reads a file of this format or an older one, and ignores the fields that it does not know.
     *
     * @throws InputException naming the place, if the file is invalid or of a newer format
     */
    public static Results read(Path file) {
        JsonNode root = JsonFile.read(file);
        checkFormat(file, root.path("format"));
        try {
            return MAPPER.treeToValue(root, Results.class);
        } catch (JsonProcessingException e) {
            String problem =
                    e instanceof JsonMappingException mapping ? describe(root, mapping) : e.getOriginalMessage();
            throw new InputException(file, "is not a valid results file: " + problem, e);
        }
    }

    private static void checkFormat(Path file, JsonNode format) {
        if (format.isMissingNode()) {
            throw new InputException(file, "is not a results file: it has no \"format\" field");
        }
        if (!format.isIntegralNumber() || format.asDouble() < 1) {
            throw new InputException(
                    file,
                    "is not a valid results file: \"format\" must be a whole number from 1 up, not " + quote(format));
        }
        if (format.asDouble() > Results.FORMAT) {
            throw new InputException(
                    file,
                    "has format " + format + ", but this version reads only up to format " + Results.FORMAT
                            + "; use a newer srfi-strings");
        }
    }

    /** Jackson speaks of Java classes. This speaks of the file. */
    private static String describe(JsonNode root, JsonMappingException failure) {
        StringBuilder path = new StringBuilder();
        JsonNode found = root;
        for (JsonMappingException.Reference step : failure.getPath()) {
            String field = step.getFieldName();
            path.append(field == null ? "[" + step.getIndex() + "]" : (path.isEmpty() ? "" : ".") + field);
            found = field == null ? found.path(step.getIndex()) : found.path(field);
        }
        if (found.isMissingNode()) {
            return path + " is missing";
        }
        if (failure instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
            return path + " must be " + kind(mismatch.getTargetType()) + ", not " + quote(found);
        }
        String problem = failure.getCause() instanceof IllegalArgumentException refusal
                ? refusal.getMessage()
                : quote(found) + " is not allowed here";
        return path.isEmpty() ? String.valueOf(problem) : path + ": " + problem;
    }

    private static String kind(Class<?> type) {
        if (type.isEnum()) {
            return "one of "
                    + Arrays.stream(type.getEnumConstants())
                            .filter(constant -> constant != Verdict.FAILED)
                            .map(constant -> Words.of((Enum<?>) constant))
                            .collect(joining(", "));
        }
        if (type == String.class) {
            return "a string";
        }
        if (type == Boolean.class) {
            return "true or false";
        }
        if (type.isPrimitive() || Number.class.isAssignableFrom(type)) {
            return "a number";
        }
        return Collection.class.isAssignableFrom(type) ? "a list" : "an object";
    }

    private static String quote(JsonNode value) {
        if (value.isContainerNode()) {
            return value.isArray() ? "a list" : "an object";
        }
        String json = value.toString();
        return json.length() <= 40 ? json : "a long " + (value.isNumber() ? "number" : "string");
    }
}
