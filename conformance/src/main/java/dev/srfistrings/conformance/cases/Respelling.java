package dev.srfistrings.conformance.cases;

import dev.srfistrings.conformance.generate.Call;
import dev.srfistrings.conformance.generate.Part;
import dev.srfistrings.conformance.generate.Shrinker;
import dev.srfistrings.conformance.generate.Sketches;
import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.inventory.Datum;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Puts other characters, or whole words, in place of the letters of a sketch. Its positions move along. */
record Respelling(Str mark, Str capital, Str rival) implements Dressing {
    /** The limits of an engine for regexes are no fault of the strings'. */
    private static final int LONGEST_IN_A_REGEX = 2;

    private static final int LONGEST_TO_DIVIDE = 256;

    static Respelling of(Str mark) {
        return of(mark, Str.of(Sketches.RIVAL));
    }

    /** The capital mark becomes the mark in its other case. */
    static Respelling of(Str mark, Str rival) {
        return new Respelling(
                mark, Str.owning(mark.chars().map(Respelling::otherCase).toArray()), rival);
    }

    private static int otherCase(int ch) {
        int upper = Character.toUpperCase(ch);
        return upper != ch ? upper : Character.toLowerCase(ch);
    }

    @Override
    public Call applyTo(Call sketch) {
        return respell(
                sketch, variable -> mark.length() <= LONGEST_IN_A_REGEX || !variable.equals("regex"), this::spelling);
    }

    private Str spelling(int letter) {
        return switch (letter) {
            case Sketches.MARK -> mark;
            case Sketches.CAPITAL_MARK -> capital;
            case Sketches.RIVAL -> rival;
            default -> Str.of(letter);
        };
    }

    /** One character that a spec leaves open, or that means something to the procedure, must not hide the rest. */
    @Override
    public Stream<Dressing> pieces() {
        return mark.length() > LONGEST_TO_DIVIDE ? Stream.of() : halves().limit(2);
    }

    /** A word is cut down to the characters that matter. */
    @Override
    public Stream<Dressing> simpler(Call sketch) {
        return halves();
    }

    private Stream<Dressing> halves() {
        int length = mark.length();
        boolean isAligned = capital.length() == length;
        return Shrinker.halves(length).map(cut -> {
            Str part = mark.slice(cut.start(), cut.end());
            Str capitals = isAligned
                    ? capital.slice(cut.start(), cut.end())
                    : Str.of(part.toString().toUpperCase(Locale.ROOT));
            return new Respelling(part, capitals, rival);
        });
    }

    /** Respells the given variables. A lone character becomes the first of its spelling. */
    static Call respell(Call call, Predicate<String> variables, IntFunction<Str> spelling) {
        Map<String, Part> parts = call.parts();
        return call.mapParts((variable, part) -> {
            if (part instanceof Part.Count count) {
                return count.owner() != null
                                && variables.test(count.owner())
                                && parts.get(count.owner()) instanceof Part.Chars owner
                        ? count.withValue(moved(count.value(), owner.chars(), spelling))
                        : count;
            }
            return variables.test(variable) ? part.mapLeaves(leaf -> respell(leaf, spelling)) : part;
        });
    }

    private static int moved(int position, Str chars, IntFunction<Str> spelling) {
        int moved = position;
        for (int index = 0; index < Math.min(position, chars.length()); index++) {
            moved += spelling.apply(chars.at(index)).length() - 1;
        }
        return moved;
    }

    private static Part respell(Part leaf, IntFunction<Str> spelling) {
        if (leaf instanceof Part.Chars string) {
            List<Str> words = new ArrayList<>();
            for (int index = 0; index < string.chars().length(); index++) {
                words.add(spelling.apply(string.chars().at(index)));
            }
            return string.withChars(Str.join(words));
        }
        return leaf instanceof Part.Fixed fixed && fixed.datum() instanceof Datum.Char ch
                ? new Part.Fixed(new Datum.Char(spelling.apply(ch.scalar()).at(0)))
                : leaf;
    }
}
