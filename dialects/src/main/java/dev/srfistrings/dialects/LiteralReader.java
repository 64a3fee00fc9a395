package dev.srfistrings.dialects;

import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.Textual;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.text.StringSubstitutor;
import org.jspecify.annotations.Nullable;

/** Reads one of Vaquero's three literal forms, which must fill the source. For one use. */
final class LiteralReader {
    private static final String HOLE_START = "{{";
    private static final String HOLE_END = "}}";

    /** The substitutor insists on an escape character. Half a pair never stands before a brace. */
    private static final char NO_ESCAPE = Character.MIN_HIGH_SURROGATE;

    /** Positions in the source, in UTF-16 units. */
    private record Span(int start, int end) {}

    private final String procedure;
    private final String source;

    LiteralReader(String procedure, Textual source) {
        this.procedure = procedure;
        this.source = source.toString();
    }

    String quoted() {
        if (!source.startsWith("\"")) {
            throw fault(0, "expected a double quote");
        }
        StringBuilder text = new StringBuilder();
        for (int unit = 1; unit < source.length(); unit++) {
            char ch = source.charAt(unit);
            if (ch == '"') {
                expectEnd(unit + 1);
                return text.toString();
            }
            text.append(ch == '\\' && unit + 1 < source.length() ? escaped(++unit) : ch);
        }
        throw fault(0, "the quotation is never closed");
    }

    private char escaped(int unit) {
        return switch (source.charAt(unit)) {
            case 't' -> '\t';
            case 'n' -> '\n';
            case 'r' -> '\r';
            case '\\', '"' -> source.charAt(unit);
            default ->
                throw fault(
                        unit - 1,
                        "unknown escape \\" + Character.toString(source.codePointAt(unit))
                                + "; there are \\t, \\n, \\r, \\\\ and \\\"");
        };
    }

    String text() {
        return contentOf(body("#(text"));
    }

    /** Fills each hole with what {@code values} gives for its expression. A faulty template asks for no value. */
    String template(Function<String, ? extends @Nullable Object> values) {
        Span body = body("#(template");
        List<Span> holes = holes(body);
        StringBuilder text = new StringBuilder();
        int copied = body.start();
        // One hole at a time: the substitutor shifts all that follows a hole, which would take quadratic time.
        for (Span hole : holes) {
            text.append(source, copied, hole.start());
            text.append(substitutor(inside -> valueOf(inside, hole, values)).replace(contentOf(hole)));
            copied = hole.end();
        }
        return text.append(source, copied, body.end()).toString();
    }

    private static StringSubstitutor substitutor(UnaryOperator<String> lookup) {
        return new StringSubstitutor(lookup::apply, HOLE_START, HOLE_END, NO_ESCAPE)
                .setValueDelimiterMatcher(null)
                .setDisableSubstitutionInValues(true);
    }

    private String valueOf(String inside, Span hole, Function<String, ? extends @Nullable Object> values) {
        Span trimmed = trim(inside, 0, inside.length());
        String expression = inside.substring(trimmed.start(), trimmed.end());
        Object value = values.apply(expression);
        if (value == null) {
            throw fault(hole.start(), "there is no value for '" + expression + "'");
        }
        return value.toString();
    }

    private List<Span> holes(Span body) {
        List<Span> holes = new ArrayList<>();
        int start = source.indexOf(HOLE_START, body.start());
        while (start >= 0) {
            int close = source.indexOf(HOLE_END, start);
            if (close < 0) {
                throw fault(start, "the " + HOLE_START + " is never closed");
            }
            holes.add(new Span(start, close + HOLE_END.length()));
            start = source.indexOf(HOLE_START, close);
        }
        return holes;
    }

    /** Returns what stands between {@code opening} and its closing parenthesis, trimmed. */
    private Span body(String opening) {
        int start = opening.length();
        if (!source.startsWith(opening) || (start < source.length() && !endsAName(source.charAt(start)))) {
            throw fault(0, "expected " + opening + " ...)");
        }
        int depth = 1;
        for (int unit = start; unit < source.length(); unit++) {
            char ch = source.charAt(unit);
            if (ch == '(') {
                depth++;
            } else if (ch == ')' && --depth == 0) {
                expectEnd(unit + 1);
                return trim(source, start, unit);
            }
        }
        throw fault(source.length(), "the source ends, and needs " + depth + " more )");
    }

    private static boolean endsAName(char ch) {
        return ch == '(' || ch == ')' || CharSet.UNICODE_WHITESPACE.test(ch);
    }

    private static Span trim(String string, int start, int end) {
        while (start < end && CharSet.UNICODE_WHITESPACE.test(string.charAt(start))) {
            start++;
        }
        while (start < end && CharSet.UNICODE_WHITESPACE.test(string.charAt(end - 1))) {
            end--;
        }
        return new Span(start, end);
    }

    private String contentOf(Span span) {
        return source.substring(span.start(), span.end());
    }

    private void expectEnd(int unit) {
        if (unit < source.length()) {
            throw fault(unit, "the literal has ended, but the source goes on");
        }
    }

    private IllegalArgumentException fault(int unit, String problem) {
        return Errors.illegal(procedure, "at index " + source.codePointCount(0, unit) + ", " + problem);
    }
}
