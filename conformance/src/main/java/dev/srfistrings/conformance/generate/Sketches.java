package dev.srfistrings.conformance.generate;

import static dev.srfistrings.conformance.scheme.Data.symbol;

import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.inventory.Datum;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tiny calls over a few letters, the same at every seed. They are judged as they are, and then again with other
 * characters or longer strings in place of their {@link #MARK}.
 */
public final class Sketches {
    public static final int MARK = 'z';
    public static final int CAPITAL_MARK = 'Z';

    /** The letter that a call most often has to tell from the mark. */
    public static final int RIVAL = 'y';

    private static final int COUNT = 240;
    private static final int OVERLAP_COUNT = 60;
    private static final int ALIAS_COUNT = 40;
    private static final int FRUITLESS_COUNT = 80;
    private static final List<Integer> SIZES = List.of(4, 3, 5, 1, 6, 2, 4, 5, 0, 3, 6);
    private static final List<String> SECOND_STRINGS = List.of("s2", "pattern", "needle", "delimiter");

    /** Two strings, and one to go before them in a chain of three. There is an even number of these. */
    private static final List<String> PAIRS = List.of(
            "z z z",
            "z y ",
            "z y zz",
            "y z y",
            "Z z z",
            "z Z z",
            "z z ",
            "z z zz",
            "zy zy zy",
            "yz yz yz",
            "az ay a",
            "za ya za",
            "yz z z",
            "zy z z",
            "z yz z",
            "z zy z",
            "y y ",
            "y y zz",
            "zy y z",
            "yz y z");

    /** Procedures that differ only in name share their values. */
    private static final Map<List<?>, List<Call>> SHARED = new ConcurrentHashMap<>();

    private Sketches() {}

    /** Returns calls of every arity, some of which the specs may leave open or call an error. */
    public static Stream<Call> of(Signature signature) {
        List<?> key =
                List.of(signature.edition(), signature.arguments(), signature.requiredCount(), signature.template());
        return SHARED.computeIfAbsent(key, absent -> generate(signature)).stream()
                .map(call -> call.in(signature));
    }

    private static List<Call> generate(Signature signature) {
        Set<List<?>> seen = new HashSet<>();
        List<Call> drawn = IntStream.range(0, COUNT)
                .mapToObj(number -> sketch(signature, number))
                .toList();
        return Stream.of(lone(drawn), paired(drawn), drawn.stream(), fruitless(drawn))
                .flatMap(Function.identity())
                .filter(call -> seen.add(List.of(call.argumentCount(), call.parts())))
                .toList();
    }

    /** A string whose characters are all of one class seldom comes about by chance. */
    private static Stream<Call> lone(List<Call> drawn) {
        return drawn.stream()
                .filter(call -> call.argumentCount() == 1 && call.parts().size() == 1)
                .limit(1)
                .flatMap(call -> Stream.of("z", "Z", "zZ", " z", "z ")
                        .map(written -> call.mapParts((variable, part) ->
                                part instanceof Part.Chars chars && !variable.matches("marked.*|.*source")
                                        ? chars.withChars(Str.of(written))
                                        : part)));
    }

    /** A search for the mark in a string that has none seldom comes about by chance. */
    private static Stream<Call> fruitless(List<Call> drawn) {
        return drawn.stream()
                .filter(call -> call.parts().containsKey("criterion"))
                .limit(FRUITLESS_COUNT)
                .map(call -> call.mapParts((variable, part) -> part.mapLeaves(leaf -> {
                    if (leaf instanceof Part.Chars chars) {
                        return chars.withChars(
                                Str.of(RIVAL).cycled(chars.chars().length()));
                    }
                    return leaf instanceof Part.Fixed fixed && fixed.datum() instanceof Datum.Char
                            ? new Part.Fixed(new Datum.Char(MARK))
                            : leaf;
                })));
    }

    /** Strings that are equal, or nearly so, seldom come about by chance. With bounds, each has a mark as its margin. */
    private static Stream<Call> paired(List<Call> drawn) {
        Signature signature = drawn.get(0).signature();
        return IntStream.of(signature.requiredCount(), signature.arguments().size())
                .distinct()
                .boxed()
                .flatMap(count -> drawn.stream()
                        .filter(call -> call.argumentCount() == count)
                        .limit(1))
                .filter(call -> SECOND_STRINGS.stream().anyMatch(call.parts()::containsKey))
                .flatMap(call -> IntStream.range(
                                0, PAIRS.size() * (signature.edition().hasTexts() ? 2 : 1))
                        .mapToObj(number -> pair(
                                call,
                                PAIRS.get(number % PAIRS.size()),
                                kinds(signature).get((number + number / PAIRS.size()) % 2))));
    }

    private static Call pair(Call call, String written, Shape.Kind kind) {
        List<Str> strings = Stream.of(written.split(" ", -1)).map(Str::of).toList();
        boolean hasThird = call.parts().containsKey("more") || call.parts().containsKey("s3");
        Map<String, Str> values = new HashMap<>(Map.of("s", strings.get(hasThird ? 2 : 0), "s3", strings.get(1)));
        SECOND_STRINGS.forEach(second -> values.put(second, strings.get(hasThird ? 0 : 1)));
        Predicate<String> hasMargin =
                owner -> call.parts().get(owner.equals("s") ? "start" : "start2") instanceof Part.Count start
                        && owner.equals(start.owner());
        return call.mapParts((variable, part) -> {
            if (variable.equals("more")) {
                return new Part.Several(
                        List.of(new Part.Chars(strings.get(1), Part.Holder.STRING, kind, Shape.FRESH, 0)), false);
            }
            if (part instanceof Part.Count count
                    && variable.matches("(start|end)2?")
                    && values.containsKey(count.owner())) {
                int margin = hasMargin.test(count.owner()) ? 1 : 0;
                return count.withValue(margin
                        + (variable.startsWith("end")
                                ? values.get(count.owner()).length()
                                : 0));
            }
            Str value = values.get(variable);
            return value != null && part instanceof Part.Chars
                    ? new Part.Chars(
                            hasMargin.test(variable) ? Str.of(MARK).plus(value) : value,
                            Part.Holder.STRING,
                            kind,
                            Shape.FRESH,
                            0)
                    : part;
        });
    }

    private static List<Shape.Kind> kinds(Signature signature) {
        return signature.edition().hasTexts()
                ? List.of(Shape.Kind.TEXT, Shape.Kind.MUTABLE, Shape.Kind.LITERAL)
                : List.of(Shape.Kind.LITERAL, Shape.Kind.MUTABLE);
    }

    private static Call sketch(Signature signature, int number) {
        Call drawn = Calls.generate(
                signature, new Draw(SIZES.get(number % SIZES.size()), Alphabet.SKETCH, List.of(), number));
        List<Shape.Kind> kinds = kinds(signature);
        int turn = number % (kinds.size() + 1);
        return drawn.mapLeaves(leaf -> {
            if (!(leaf instanceof Part.Chars chars)) {
                return leaf;
            }
            boolean isFree = chars.holder() == Part.Holder.STRING && turn < kinds.size();
            return new Part.Chars(
                    chars.chars(), chars.holder(), isFree ? kinds.get(turn) : chars.kind(), Shape.FRESH, 0);
        });
    }

    /** Returns searches over two letters, in which a match often starts inside a near miss. */
    public static Stream<Call> overlapping(Signature signature) {
        SplittableRandom random = new SplittableRandom(0);
        return of(signature)
                .filter(call -> call.argumentCount() == signature.requiredCount()
                        && call.parts().containsKey("s"))
                .limit(1)
                .flatMap(call -> SECOND_STRINGS.stream()
                        .skip(1)
                        .filter(call.parts()::containsKey)
                        .flatMap(pattern -> Stream.generate(() -> overlap(call, pattern, random))
                                .limit(OVERLAP_COUNT)));
    }

    private static Call overlap(Call call, String variable, SplittableRandom random) {
        Str pattern = Str.of(random.ints(2 + random.nextInt(7), 0, 3)
                .map(roll -> roll == 0 ? RIVAL : MARK)
                .toArray());
        int cut = 1 + random.nextInt(pattern.length() - 1);
        int other = 1 + random.nextInt(pattern.length() - 1);
        Str text = pattern.slice(0, cut).plus(pattern).plus(pattern.slice(other, pattern.length()));
        return call.mapParts((name, part) ->
                part instanceof Part.Chars chars ? chars.withChars(name.equals(variable) ? pattern : text) : part);
    }

    /** Returns calls that give one object for two strings, each with its own range. */
    public static Stream<Call> aliased(Signature signature) {
        if (SECOND_STRINGS.stream()
                .noneMatch(signature.symbols(signature.arguments().size())::contains)) {
            return Stream.of();
        }
        return IntStream.range(0, ALIAS_COUNT)
                .mapToObj(number -> sketch(signature, number))
                .filter(call -> call.parts().containsKey("s"))
                .flatMap(call -> SECOND_STRINGS.stream()
                        .filter(call.parts()::containsKey)
                        .map(second -> alias(call, second)));
    }

    private static Call alias(Call call, String second) {
        int length = call.parts().get("s") instanceof Part.Chars chars
                ? chars.chars().length()
                : 0;
        return call.with(second, new Part.Fixed(symbol("s")))
                .mapLeaves(leaf -> leaf instanceof Part.Count count && second.equals(count.owner())
                        ? new Part.Count(Math.min(count.value(), length), "s", count.asCursor())
                        : leaf);
    }
}
