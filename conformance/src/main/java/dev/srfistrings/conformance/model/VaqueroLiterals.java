package dev.srfistrings.conformance.model;

import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.conformance.subject.PlainBackend;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Vaquero's three literal forms. Each procedure takes the whole source of one literal. */
final class VaqueroLiterals {
    private VaqueroLiterals() {}

    static void define(Definitions model) {
        model.add("text:quoted-literal", args -> unescape(inside(args, "\"", "\"")));
        model.add("text:text-literal", args -> body(args, "#(text"));
        model.add("text:template-literal", VaqueroLiterals::template);
    }

    private static int[] inside(Args args, String opening, String closing) {
        String source = VaqueroTexts.string(args, 0);
        Erroneous.unless(source.startsWith(opening) && source.endsWith(closing), "another form");
        return new Span(args.chars(0), opening.length(), args.chars(0).length - closing.length()).chars();
    }

    private static int[] unescape(int[] chars) {
        IntStream.Builder text = IntStream.builder();
        boolean escaped = false;
        for (int ch : chars) {
            if (escaped) {
                int escape = "tnr\\\"".indexOf(ch);
                Erroneous.unless(escape >= 0, "no such escape");
                text.add("\t\n\r\\\"".charAt(escape));
            } else if (ch != '\\') {
                Erroneous.unless(ch != '"', "more than one literal");
                text.add(ch);
            }
            escaped = !escaped && ch == '\\';
        }
        Erroneous.unless(!escaped, "not closed");
        return text.build().toArray();
    }

    private static int[] body(Args args, String opening) {
        int[] chars = inside(args, opening, ")");
        Erroneous.unless(chars.length == 0 || chars[0] == ' ', "another form");
        int depth = 0;
        for (int ch : chars) {
            depth += ch == '(' ? 1 : ch == ')' ? -1 : 0;
            Erroneous.unless(depth >= 0, "more than one literal");
        }
        Erroneous.unless(depth == 0, "not closed");
        return Fields.trim(chars, VaqueroTexts.whitespace(args));
    }

    private static int[] template(Args args) {
        String[] parts = Str.of(body(args, "#(template")).toString().split("\\{\\{", -1);
        StringBuilder text = new StringBuilder(parts[0]);
        for (String part : Arrays.asList(parts).subList(1, parts.length)) {
            String[] holeAndRest = part.split("}}", 2);
            Erroneous.unless(holeAndRest.length == 2, "a hole is not closed");
            int[] expression = Fields.trim(Str.of(holeAndRest[0]).toArray(), VaqueroTexts.whitespace(args));
            text.append(args.call(1, PlainBackend.mutable(expression))).append(holeAndRest[1]);
        }
        return Str.of(text.toString()).toArray();
    }
}
