package dev.srfistrings.conformance.model;

import static dev.srfistrings.conformance.model.Definitions.concat;
import static dev.srfistrings.conformance.model.Definitions.repeated;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Str;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** The messages of Vaquero's text, but for the regexes. */
final class VaqueroTexts {
    private static final Pattern NUMERAL_CHARACTERS = Pattern.compile("(?i)[-+#./@0-9a-filnosx]+");

    private VaqueroTexts() {}

    static void define(Definitions model) {
        defineConversions(model);
        defineClassTests(model);
        defineSelection(model);
        VaqueroLiterals.define(model);
        VaqueroRegexes.define(model);
    }

    private static void defineConversions(Definitions model) {
        model.add("vaquero/text?", args -> args.get(0) instanceof Textual);
        model.add("text:type", args -> {
            args.leftOpenIf(true);
            return Data.symbol("text");
        });
        model.add("text:clone", args -> args.chars(0));
        model.add("text:size", args -> args.chars(0).length);
        model.add("text:to-bool", args -> args.chars(0).length > 0);
        model.add("text:to-symbol", args -> Data.symbol(string(args, 0)));
        model.add("text:to-keyword", args -> Data.symbol(string(args, 0) + ":"));
        model.add("text:to-stream", args -> new StringReader(string(args, 0)));
        model.add("text:to-number", args -> {
            String text = string(args, 0);
            if (text.matches("[+-]?\\d+")) {
                BigInteger integer = new BigInteger(text);
                return integer.bitLength() < Integer.SIZE ? (Object) integer.intValue() : integer;
            }
            if (text.matches("[+-]?\\d{1,9}\\.\\d{1,5}")) {
                args.leftOpenIf(new BigDecimal(text).signum() == 0);
                return new BigDecimal(text).doubleValue();
            }
            args.leftOpenIf(mayBeANumber(text));
            return false;
        });
    }

    private static void defineClassTests(Definitions model) {
        model.add("text:alphabetic?", args -> every(args, Character::isAlphabetic));
        model.add("text:whitespace?", args -> every(args, whitespace(args)));
        model.add("text:uc?", args -> every(args, Character::isUpperCase));
        model.add("text:lc?", args -> every(args, Character::isLowerCase));
        model.add("text:numeric?", args -> {
            String text = string(args, 0);
            args.leftOpenIf(text.isEmpty() || (mayBeANumber(text) && !text.matches("\\d+")));
            return every(args, Character::isDigit);
        });
    }

    private static void defineSelection(Definitions model) {
        model.add("text:ref", args -> new Span(args.chars(0), args.natural(1), args.natural(1) + 1).chars());
        model.addCommand("text:set!", args -> {
            Erroneous.unless(args.natural(1) < args.chars(0).length, "not an index");
            args.get(0, MutableText.class).set(args.natural(1), firstChar(args, 2));
        });
        model.add("text:take", args -> new Span(args.chars(0), 0, args.integer(1)).chars());
        model.add("text:drop", args -> new Span(args.chars(0), args.integer(1), args.chars(0).length).chars());
        model.add("text:trim", args -> Fields.trim(args.chars(0), whitespace(args)));
        model.add("text:ltrim", args -> Fields.trimLeft(args.chars(0), whitespace(args)));
        model.add("text:rtrim", args -> Fields.trimRight(args.chars(0), whitespace(args)));
        model.add("text:lpad", args -> {
            int[] padded = concat(List.of(padding(args), args.chars(0)));
            return new Span(padded, padded.length - args.natural(2), padded.length).chars();
        });
        model.add("text:rpad", args -> Arrays.copyOf(concat(List.of(args.chars(0), padding(args))), args.natural(2)));
        model.add(
                "text:chomp",
                args -> Str.of(string(args, 0).replaceFirst("\n\\z", "")).toArray());
        model.add("text:index", args -> {
            int index = Fields.indexOf(args.chars(0), args.chars(1));
            return index < 0 ? (Object) false : index;
        });
    }

    static String string(Args args, int slot) {
        return Str.of(args.chars(slot)).toString();
    }

    static IntPredicate whitespace(Args args) {
        return ch -> Selecting.isWhitespace(args, ch);
    }

    /** Vaquero itself takes all of Scheme's numbers, such as {@code 1/2}, {@code #xff} and {@code +inf.0}. */
    private static boolean mayBeANumber(String text) {
        return NUMERAL_CHARACTERS.matcher(text).matches();
    }

    private static boolean every(Args args, IntPredicate test) {
        return Arrays.stream(args.chars(0)).allMatch(test);
    }

    private static int firstChar(Args args, int slot) {
        return new Span(args.chars(slot), 0, 1).whole[0];
    }

    private static int[] padding(Args args) {
        return repeated(firstChar(args, 1), args.natural(2));
    }
}
