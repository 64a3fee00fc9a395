package dev.srfistrings.stress.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrowsExactly;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.Textual;
import dev.srfistrings.dialects.Vaquero;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Vaquero's three readers accept and refuse what a statement of their grammar in regexes does. */
public final class VaqueroTarget {
    private static final Backend BACKEND = Backend.named("array");
    private static final Vaquero VAQUERO = Vaquero.on(BACKEND);

    private static final Pattern QUOTED = Pattern.compile("\"((?:[^\"\\\\]++|\\\\[tnr\"\\\\])*+)\"");
    private static final Pattern FORM = Pattern.compile("(?sU)#\\((text|template)(?=[\\s()])(.*)\\)");
    private static final Pattern PADDING = Pattern.compile("(?U)\\A\\s++|(?<!\\s)\\s++\\z");
    private static final Pattern HOLE = Pattern.compile("(?s)\\{\\{(.*?)(}}|\\z)");
    private static final Pattern FAULT = Pattern.compile("(?s)\\S+: at index (\\d+), .+");

    private VaqueroTarget() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        String source = Inputs.stretched(bytes);
        String escaped = source.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
        check(Optional.of(source), '"' + escaped + '"', VAQUERO::readQuoted);
        for (String literal :
                new String[] {source, '"' + source + '"', "#(text " + source + ")", "#(template " + source + ")"}) {
            check(quoted(literal), literal, VAQUERO::readQuoted);
            check(body("text", literal), literal, VAQUERO::readText);
            check(
                    body("template", literal).flatMap(VaqueroTarget::filled),
                    literal,
                    text -> VAQUERO.readTemplate(text, expression -> valueOf(expression.toString())));
        }
    }

    private static void check(Optional<String> expected, String literal, Function<Textual, Textual> reader) {
        Textual source = BACKEND.text(literal);
        if (expected.isPresent()) {
            assertEquals(expected.get(), reader.apply(source).toString());
            return;
        }
        String message = assertThrowsExactly(IllegalArgumentException.class, () -> reader.apply(source))
                .getMessage();
        Matcher fault = FAULT.matcher(message);
        assertTrue(fault.matches() && Integer.parseInt(fault.group(1)) <= source.length(), message);
    }

    /** Java's escapes include Vaquero's five. */
    private static Optional<String> quoted(String literal) {
        Matcher quoted = QUOTED.matcher(literal);
        return quoted.matches() ? Optional.of(quoted.group(1).translateEscapes()) : Optional.empty();
    }

    private static Optional<String> body(String name, String literal) {
        Matcher form = FORM.matcher(literal);
        return form.matches() && form.group(1).equals(name) && balances(form.group(2))
                ? Optional.of(trimmed(form.group(2)))
                : Optional.empty();
    }

    private static boolean balances(String body) {
        int depth = 0;
        for (int unit = 0; unit < body.length() && depth >= 0; unit++) {
            depth += body.charAt(unit) == '(' ? 1 : body.charAt(unit) == ')' ? -1 : 0;
        }
        return depth == 0;
    }

    private static Optional<String> filled(String body) {
        if (HOLE.matcher(body).results().anyMatch(hole -> hole.group(2).isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(
                HOLE.matcher(body).replaceAll(hole -> Matcher.quoteReplacement(valueOf(trimmed(hole.group(1))))));
    }

    /** A value looks like a hole, so that expanding it again would show. */
    private static String valueOf(String expression) {
        return "{{[" + expression + "]}}";
    }

    private static String trimmed(String string) {
        return PADDING.matcher(string).replaceAll("");
    }
}
