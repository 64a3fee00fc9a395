package dev.srfistrings.conformance.rules;

import dev.srfistrings.conformance.Rule;
import dev.srfistrings.conformance.subject.Edition;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Every rule of the four SRFIs and the three dialects, with its trial. */
public final class Catalog {
    private static final List<Edition> EDITIONS = List.of(
            Edition.SRFI_13,
            Edition.SRFI_130,
            Edition.SRFI_135,
            Edition.SRFI_140,
            Edition.CHIBI,
            Edition.GAUCHE,
            Edition.VAQUERO);

    private static @Nullable Map<Rule, Trial> loaded;

    private Catalog() {}

    /**
     * Returns the rules by library and then by id.
     *
     * @throws IllegalStateException if a procedure has no rule
     */
    public static synchronized Map<Rule, Trial> all() {
        if (loaded == null) {
            loaded = read(Catalog::resource);
        }
        return loaded;
    }

    static Map<Rule, Trial> read(Function<String, String> files) {
        Map<Rule, Trial> all = new LinkedHashMap<>();
        for (Edition edition : EDITIONS) {
            RuleFiles.read(edition, files).entrySet().stream()
                    .sorted(Map.Entry.comparingByKey(Comparator.comparing(Rule::id)))
                    .forEach(rule -> all.put(rule.getKey(), rule.getValue()));
        }
        return Collections.unmodifiableMap(all);
    }

    static String resource(String name) {
        try (InputStream stream = Catalog.class.getResourceAsStream(name + ".scm")) {
            return new String(Objects.requireNonNull(stream, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
