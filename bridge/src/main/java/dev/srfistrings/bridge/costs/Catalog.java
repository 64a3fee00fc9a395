package dev.srfistrings.bridge.costs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.srfistrings.api.Growth;
import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Parser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** What {@code calls.scm} holds. */
final class Catalog {
    private static final List<Object> FORMS = read();

    /** One operation of one library, and the bound that it is held to. */
    record Operation(String name, String library, Growth bound, Template calls) {}

    private Catalog() {}

    static List<Operation> operations() {
        return forms("operation")
                .flatMap(form -> Data.symbolsIn(form.get(2)).stream()
                        .map(library -> new Operation(
                                nameAt(form, 1),
                                library,
                                Growth.valueOf(nameAt(form, 3).toUpperCase(Locale.ROOT)),
                                new Template(form.get(4)))))
                .toList();
    }

    static Template copy(String library) {
        return forms("copy")
                .filter(form -> nameAt(form, 1).equals(library))
                .map(form -> new Template(form.get(2)))
                .findFirst()
                .orElseThrow();
    }

    static Map<String, Template> everyday() {
        Map<String, Template> calls = new LinkedHashMap<>();
        forms("everyday").forEach(form -> calls.put(form.get(1).toString(), new Template(form.get(2))));
        return calls;
    }

    private static Stream<List<?>> forms(String head) {
        return FORMS.stream()
                .<List<?>>map(form -> (List<?>) form)
                .filter(form -> nameAt(form, 0).equals(head));
    }

    private static String nameAt(List<?> form, int place) {
        return Data.symbolsIn(form.get(place)).get(0);
    }

    private static List<Object> read() {
        try (InputStream stream = Catalog.class.getResourceAsStream("calls.scm")) {
            return Parser.parseAll(new String(Objects.requireNonNull(stream).readAllBytes(), UTF_8));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
