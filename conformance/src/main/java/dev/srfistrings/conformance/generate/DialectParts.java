package dev.srfistrings.conformance.generate;

import static dev.srfistrings.conformance.scheme.Data.form;
import static java.util.stream.Collectors.joining;

import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Parser;
import dev.srfistrings.conformance.scheme.Str;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** The values that only the dialects take: regexes, numerals, the sources of literals, and chibi's cursors. */
final class DialectParts {
    /** chibi's page has no way from an index to a cursor but to walk. */
    private static final Object WALK = Parser.parse(
            "(do ((steps INDEX (- steps 1)) (here (string-cursor-start STRING) (string-cursor-next STRING here)))"
                    + " ((< steps 1) here))");

    private final Dice dice;
    private final Str range;

    private DialectParts(Dice dice, Str range) {
        this.dice = dice;
        this.range = range;
    }

    /** Returns the maker of each variable. {@code string} gives characters their shape. */
    static Map<String, Supplier<Part>> all(Dice dice, Str range, Function<Str, Part> string) {
        DialectParts parts = new DialectParts(dice, range);
        Function<String, Part> text = chars -> string.apply(Str.of(chars));
        return new TreeMap<>(Map.of(
                "mode",
                        () -> new Part.Fixed(
                                form("quote", dice.oneOf("before*", "after*", "both", "index", "before", "after"))),
                "flags", () -> new Part.Fixed(Str.of(dice.oneOf("", "g", "g", "i", "gi"))),
                "regex", () -> text.apply(parts.regex()),
                "numeral", () -> text.apply(parts.numeral()),
                "quoted-source", () -> text.apply(parts.quoted()),
                "text-source", () -> text.apply("#(text " + parts.interleaved("(", "(())") + ")"),
                "template-source", () -> text.apply("#(template " + parts.interleaved("{{", "(", "{{ x }}") + ")")));
    }

    static Object chibiCursor(String string, int index) {
        return Data.substitute(WALK, Map.of("STRING", form(string), "INDEX", List.of(index)));
    }

    private String regex() {
        StringBuilder regex = new StringBuilder();
        for (int atomsLeft = 1 + dice.roll(3); atomsLeft > 0; atomsLeft--) {
            String atom = dice.oneOf("%s", "%s", "[%s%s]", "[^%s]").formatted(regexCharacter(), regexCharacter());
            String repeats = atomsLeft == 1 ? dice.oneOf("", "+") : "";
            regex.append(dice.oneOf("%s", "(%s)").formatted(atom + repeats));
        }
        return regex.toString();
    }

    private String regexCharacter() {
        String character = Character.toString(dice.character());
        return character.matches("\\p{Punct}") ? "\\" + character : character;
    }

    private String numeral() {
        if (dice.isSketch()) {
            return dice.oneOf("", "-", "1", "42", "0.5", "-7") + dice.oneOf("", "3", "zy", "Zz1");
        }
        return dice.oneOf("", "", "-", "+")
                + (dice.roll(1_000_000_000) >> dice.roll(30))
                + dice.oneOf("", "." + dice.roll(100_000))
                + dice.oneOf("", "", "", "z", "😀");
    }

    private String quoted() {
        return range.chars()
                .mapToObj(ch -> {
                    int escape = "\\\"\t\n\r".indexOf(ch);
                    boolean escaped = escape >= 0 && (escape < 2 || dice.roll(2) == 0);
                    return escaped ? "\\" + "\\\"tnr".charAt(escape) : Character.toString(ch);
                })
                .collect(joining("", "\"", "\""));
    }

    /** Returns the range among blanks, with a few insertions. An opening gets a short string and its closing. */
    private String interleaved(String... insertions) {
        Str text = range;
        int index = text.length();
        for (int turns = dice.roll(5); turns > 0; turns--) {
            String insertion = dice.oneOf(insertions);
            String rest = switch (insertion) {
                case "(" -> dice.shortString() + ")";
                case "{{" -> dice.shortString() + "}}";
                default -> "";
            };
            index = dice.position(index);
            text = text.splice(index, index, Str.of(insertion + rest));
        }
        return dice.oneOf("", " \t") + text + dice.oneOf("", "\n ");
    }
}
