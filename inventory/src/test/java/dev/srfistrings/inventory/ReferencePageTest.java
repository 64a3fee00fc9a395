package dev.srfistrings.inventory;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class ReferencePageTest {
    private static final Path PAGE = Path.of("..", "docs", "reference.md");
    private static final String REGENERATE = "mvn test -pl inventory -am -Dreference.write";

    @Test
    void thePageMatchesTheAnnotations() throws IOException {
        if (Boolean.getBoolean("reference.write")) {
            Files.writeString(PAGE, page());
        }
        assertEquals(page(), Files.readString(PAGE), "docs/reference.md is out of date; run: " + REGENERATE);
    }

    private static String page() {
        StringBuilder page = new StringBuilder("""
                # From Scheme name to Java method

                Each row gives a procedure and its longest Java method. Scheme may give any prefix of the arguments in
                brackets; Java has an overload for each prefix that does not stop inside a range, and its searches also take
                a start alone. The Javadoc of the package `dev.srfistrings.api` says how `#f`, characters and criteria are spelled.

                Get a library from a `Backend` with `srfi13()`, `srfi130()`, `srfi135()` or `srfi140()`. The methods of
                `Srfi13Internals` are behind `srfi13().internals()`, and `srfi140().mstrings()` has the methods of SRFI 140
                with mutable results. The [dialects](dialects.md) come from `Chibi.on(backend)`, `Gauche.on(backend)` and
                `Vaquero.on(backend)`.

                This page is generated from `@Procedure` by `%s`.
                """.formatted(REGENERATE));
        for (Library library : Library.ALL) {
            String title = library.name().replace("srfi-", "SRFI ");
            page.append("\n## ").append(title).append("\n\n| Scheme | Java | Declared in |\n|---|---|---|\n");
            library.entries().forEach(entry -> page.append(row(entry)));
        }
        return page.toString();
    }

    private static String row(Entry entry) {
        Method method = entry.overloads().get(entry.overloads().size() - 1);
        List<String> names =
                Arrays.stream(method.getParameters()).map(Parameter::getName).toList();
        StringBuilder scheme = new StringBuilder(entry.identifier());
        for (int slot = 0; slot < names.size(); slot++) {
            scheme.append(slot == entry.minArity() ? " [" : " ")
                    .append(names.get(slot).replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT));
        }
        scheme.append(method.isVarArgs() ? " ..." : "").append(names.size() > entry.minArity() ? "]" : "");
        String parameters = names.stream().collect(joining(", ", "(", method.isVarArgs() ? "...)" : ")"));
        return "| `(%s)` | `%s%s` | `%s` |\n"
                .formatted(
                        scheme,
                        method.getName(),
                        parameters,
                        method.getDeclaringClass().getSimpleName());
    }
}
