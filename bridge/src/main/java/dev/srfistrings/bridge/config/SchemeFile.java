package dev.srfistrings.bridge.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.srfistrings.files.InputException;
import dev.srfistrings.files.JsonFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The config file of an outside Scheme.
 *
 * @param source what the user gave to {@code --scheme}
 * @param packages the Debian packages that hold the Scheme
 * @param versionCommand prints the Scheme's version; may be empty
 */
public record SchemeFile(
        String source, String name, List<String> packages, List<String> versionCommand, SchemeConfig config) {
    /** The names of the configs that are built in. */
    public static final List<String> BUILT_IN =
            List.of("guile", "chez", "kawa", "racket", "scheme48", "mit", "sisc", "chibi", "stklos", "gauche");

    private static final int FORMAT = 1;
    private static final List<String> KEYS = List.of(
            "format",
            "name",
            "packages",
            "version",
            "command",
            "env",
            "prelude",
            "libraries",
            "importsFirst",
            "hooks",
            "interpret",
            "longestString");

    /** Reads a built-in config by its name, or any other by its path. */
    public static SchemeFile read(String source) {
        if (BUILT_IN.contains(source)) {
            try (InputStream stream = SchemeFile.class.getResourceAsStream(source + ".json")) {
                return parse(source, new ObjectMapper().readTree(stream), Path.of(""));
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
        Path path = Path.of(source);
        if (source.matches("[\\w-]*") && !Files.isRegularFile(path)) {
            throw new InputException("unknown Scheme '" + source + "'; give " + String.join(", ", BUILT_IN)
                    + ", installed or a config file");
        }
        try {
            return parse(source, JsonFile.read(path), path.toAbsolutePath().resolveSibling(""));
        } catch (IllegalArgumentException wrong) {
            throw new InputException(path, String.valueOf(wrong.getMessage()).replaceAll("\\p{Cc}", " "), wrong);
        }
    }

    private static SchemeFile parse(String source, JsonNode root, Path folder) {
        require(root.isObject(), "a Scheme's config must be a JSON object");
        JsonNode format = root.path("format");
        require(format.isInt(), "needs \"format\": " + FORMAT);
        require(format.asInt() == FORMAT, "has format " + format + ", but this version reads format " + FORMAT);
        root.fieldNames()
                .forEachRemaining(key -> require(
                        KEYS.contains(key), "unknown key '" + key + "'; there are: " + String.join(", ", KEYS)));
        JsonNode name = root.path("name");
        require(
                name.isTextual() && name.asText().matches("[\\p{L}\\p{N}][\\p{L}\\p{N}._+-]*"),
                "needs a \"name\" of letters, digits and . _ + -");
        require(root.has("command"), "needs a \"command\", a list of the program and its arguments");
        JsonNode longest = root.path("longestString");
        require(longest.isMissingNode() || longest.isInt(), "\"longestString\" must be a whole number");
        Map<String, String> env = table(root, "env");
        env.replaceAll((variable, value) -> expand(value, folder));
        SchemeConfig config = new SchemeConfig(
                command(root, "command", folder),
                env,
                String.join("\n", strings(root, "prelude")),
                table(root, "libraries"),
                flag(root, "importsFirst"),
                table(root, "hooks"),
                flag(root, "interpret"),
                longest.asInt(Integer.MAX_VALUE));
        return new SchemeFile(
                source, name.asText(), strings(root, "packages"), command(root, "version", folder), config);
    }

    private static List<String> command(JsonNode root, String key, Path folder) {
        return strings(root, key).stream().map(word -> expand(word, folder)).toList();
    }

    private static boolean flag(JsonNode root, String key) {
        JsonNode flag = root.path(key);
        require(flag.isMissingNode() || flag.isBoolean(), "\"" + key + "\" must be true or false");
        return flag.asBoolean(false);
    }

    private static String expand(String word, Path folder) {
        return word.replace(
                        "{java}",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString())
                .replace("{classpath}", System.getProperty("java.class.path"))
                .replace("{folder}", folder.toString());
    }

    private static List<String> strings(JsonNode root, String key) {
        JsonNode list = root.path(key);
        String problem = "\"" + key + "\" must be a list of strings";
        require(list.isMissingNode() || list.isArray(), problem);
        List<String> strings = new ArrayList<>();
        for (JsonNode item : list) {
            require(item.isTextual(), problem);
            strings.add(item.asText());
        }
        return strings;
    }

    private static Map<String, String> table(JsonNode root, String key) {
        JsonNode object = root.path(key);
        String problem = "\"" + key + "\" must be an object whose values are strings";
        require(object.isMissingNode() || object.isObject(), problem);
        Map<String, String> table = new HashMap<>();
        for (Map.Entry<String, JsonNode> entry : object.properties()) {
            require(entry.getValue().isTextual(), problem);
            table.put(entry.getKey(), entry.getValue().asText());
        }
        return table;
    }

    private static void require(boolean holds, String problem) {
        if (!holds) {
            throw new IllegalArgumentException(problem);
        }
    }
}
