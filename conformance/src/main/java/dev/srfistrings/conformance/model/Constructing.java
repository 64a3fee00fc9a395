package dev.srfistrings.conformance.model;

import static dev.srfistrings.conformance.model.Definitions.concat;
import static dev.srfistrings.conformance.model.Definitions.repeated;
import static dev.srfistrings.conformance.model.Definitions.reversed;

import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Raise;
import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.inventory.Datum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Type tests, constructors, conversions and concatenation. */
final class Constructing {
    private static final Set<String> GRAMMARS = Set.of("infix", "strict-infix", "prefix", "suffix");

    private Constructing() {}

    static void define(Definitions model) {
        model.add("string? textual?", args -> args.get(0) instanceof Textual);
        model.add("istring?", args -> args.get(0) instanceof Text);
        model.add("string-null?", args -> args.chars(0).length == 0);
        model.add("make-string make-text", args -> {
            int length = args.has(0) ? args.natural(0) : 0;
            args.leftOpenIf(length > 0 && !args.has(1));
            return repeated(args.has(1) ? args.ch(1) : '?', length);
        });
        model.add("string", args -> Args.scalars(args.from(0)));
        model.add(
                "string-tabulate",
                args -> IntStream.range(0, args.natural(1))
                        .map(index -> Args.scalar(args.call(0, index)))
                        .toArray());
        model.add("string-unfold", args -> concat(unfold(args)));
        model.add("string-unfold-right", args -> concat(reversed(unfold(args))));
        model.add("string-repeat", args -> {
            int[] piece = args.piece(args.get(0));
            return concat(
                    IntStream.range(0, args.natural(1)).mapToObj(turn -> piece).toList());
        });
        defineConversions(model);
        defineConcatenation(model);
    }

    private static void defineConversions(Definitions model) {
        model.add("string->list", Constructing::characters);
        model.add("string->vector", args -> new Datum.Vector(characters(args)));
        model.add(
                "list->string",
                args -> args.range(Args.scalars(args.list(0)), 1).chars());
        model.add("reverse-list->string", args -> reversed(Args.scalars(args.list(0))));
        model.add(
                "vector->string",
                args -> args.range(Args.scalars(args.get(0, Datum.Vector.class).items()), 1)
                        .chars());
        model.add("textual->text", args -> {
            if (!(args.get(0) instanceof Textual)) {
                throw new Raise("neither a text nor a string");
            }
            return args.get(0) instanceof Text text ? text : args.chars(0);
        });
        model.add(
                "symbol->string",
                args -> Str.of(args.get(0, Datum.Symbol.class).name()).toArray());
        model.add("number->string", args -> {
            int radix = args.has(1) ? args.integer(1) : 10;
            Erroneous.unless(Set.of(2, 8, 10, 16).contains(radix), "not a radix of R7RS");
            args.leftOpenIf(radix == 16);
            String decimal = args.get(0, Number.class).toString();
            return Str.of(radix == 10 ? decimal : new BigInteger(decimal).toString(radix))
                    .toArray();
        });
    }

    private static void defineConcatenation(Definitions model) {
        model.add("string-append string-append/shared", args -> concat(Args.strings(args.from(0))));
        model.add("string-concatenate string-concatenate/shared", args -> concat(Args.strings(args.list(0))));
        model.add("string-concatenate-reverse string-concatenate-reverse/shared", args -> {
            List<int[]> parts = reversed(Args.strings(args.list(0)));
            if (args.has(1)) {
                int[] last = args.chars(1);
                parts.add(new Span(last, 0, args.has(2) ? args.position(2) : last.length).chars());
            }
            return concat(parts);
        });
        model.add("string-join", Constructing::join);
    }

    static String grammar(Args args, int slot) {
        String grammar = args.has(slot) ? args.get(slot, Datum.Symbol.class).name() : "infix";
        Erroneous.unless(GRAMMARS.contains(grammar), "not a grammar");
        return grammar;
    }

    private static List<Datum.Char> characters(Args args) {
        return Data.characters(Arrays.stream(args.range(0, 1).chars()));
    }

    /** Returns the base, each mapped piece and the final piece, in the order that they arise. */
    private static List<int[]> unfold(Args args) {
        Function<Object, int[]> edge = value -> args.edition.hasTexts() ? args.piece(value) : Args.string(value);
        List<int[]> parts = new ArrayList<>();
        if (args.has(4)) {
            parts.add(edge.apply(args.get(4)));
        }
        Object seed = args.get(3);
        for (; !Data.isTrue(args.call(0, seed)); seed = args.call(2, seed)) {
            parts.add(args.piece(args.call(1, seed)));
        }
        if (args.has(5)) {
            parts.add(edge.apply(args.call(5, seed)));
        }
        return parts;
    }

    private static int[] join(Args args) {
        List<int[]> strings = Args.strings(args.list(0));
        int[] delimiter = args.has(1) ? args.chars(1) : new int[] {' '};
        String grammar = grammar(args, 2);
        if (strings.isEmpty() && grammar.equals("strict-infix")) {
            throw new Raise("nothing to join");
        }
        List<int[]> parts = new ArrayList<>();
        for (int[] string : strings) {
            if (grammar.equals("prefix") || (grammar.endsWith("infix") && !parts.isEmpty())) {
                parts.add(delimiter);
            }
            parts.add(string);
            if (grammar.equals("suffix")) {
                parts.add(delimiter);
            }
        }
        return concat(parts);
    }
}
