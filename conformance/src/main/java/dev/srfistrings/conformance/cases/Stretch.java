package dev.srfistrings.conformance.cases;

import static dev.srfistrings.conformance.scheme.Data.form;

import dev.srfistrings.conformance.generate.Call;
import dev.srfistrings.conformance.generate.Part;
import dev.srfistrings.conformance.generate.Shape;
import dev.srfistrings.conformance.generate.Sketches;
import dev.srfistrings.conformance.generate.Spread;
import dev.srfistrings.conformance.scheme.Str;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the arguments of a sketch long, and has them built by short expressions.
 *
 * @param numbers whether the counts and lengths grow too
 * @param size how many characters or items stand for one
 * @param filler what a word has between its two marks, over and over
 * @param flaw where one character of a long string is then spoilt, if anywhere
 */
record Stretch(
        Growth growth,
        boolean numbers,
        int size,
        Str filler,
        @Nullable Flaw flaw,
        boolean isLiteral) implements Dressing {
    /** What grows, from the simplest. */
    enum Growth {
        NOTHING,
        /** The mark becomes a run of marks. */
        RUNS,
        /** The mark becomes a long word that starts and ends with it, and so matches only at its own place. */
        WORDS,
        /** A blank becomes a run of blanks. */
        BLANKS,
        /** The range of the main string stands many times. */
        REPEATS,
        /** The first item of a list stands many times. */
        ITEMS
    }

    enum Place {
        LAST,
        FIRST,
        MIDDLE
    }

    record Flaw(String variable, Place place) {
        Call applyTo(Call call) {
            return Range.of(call, variable)
                    .filter(range -> range.length() > 0)
                    .map(range -> {
                        int index = switch (place) {
                            case LAST -> range.end() - 1;
                            case FIRST -> range.start();
                            case MIDDLE -> range.start() + range.length() / 2;
                        };
                        return call.with(
                                variable,
                                range.string().withChars(range.string().chars().splice(index, index + 1, Str.of('q'))));
                    })
                    .orElse(call);
        }
    }

    /** Longer than any sketch, and so as good as a huge size for seeing what matters. */
    static final int TRIAL_SIZE = 24;

    /** Seven letters, so that no power of two is a multiple. One filler for each width. */
    static final List<Str> FILLERS =
            Stream.of("bcdefgh", "bcéefgh", "bλéｂfgh", "bλéｂ𐐨gh").map(Str::of).toList();

    /** Holds each letter of a filler once. */
    private static final int SHORT_SIZE = 9;

    private static final Str PLAINEST_FILLER = Str.of('b');
    private static final Set<String> PATTERNS = Set.of("pattern", "needle", "delimiter");
    private static final Set<String> NUMBERS = Set.of("len", "size", "times", "limit", "loose1", "loose2", "integer");

    static Stretch of(Growth growth, boolean numbers) {
        return new Stretch(growth, numbers, TRIAL_SIZE, FILLERS.get(0), null, false);
    }

    Stretch withSize(int other) {
        return new Stretch(growth, numbers, other, filler, flaw, isLiteral);
    }

    Stretch withFiller(Str other) {
        return new Stretch(growth, numbers, size, other, flaw, isLiteral);
    }

    Stretch withFlaw(@Nullable Flaw other) {
        return new Stretch(growth, numbers, size, filler, other, isLiteral);
    }

    @Override
    public Call applyTo(Call sketch) {
        Call grown = switch (growth) {
            case NOTHING -> sketch;
            case RUNS -> withMarks(sketch, Str.of(Sketches.MARK));
            case WORDS -> withMarks(sketch, filler);
            case BLANKS -> withLetters(sketch, letter -> Str.of(letter).cycled(letter == ' ' ? size : 1));
            case REPEATS -> withRepeats(sketch);
            case ITEMS -> sketch.mapParts((variable, part) -> withItems(part));
        };
        Call counted = numbers ? grown.mapParts(this::withNumbers) : grown;
        Call flawed = flaw == null ? counted : flaw.applyTo(counted);
        return isLiteral ? flawed : flawed.mapLeaves(Stretch::built);
    }

    private static Part built(Part leaf) {
        return leaf instanceof Part.Chars chars && chars.chars().length() > 2 * TRIAL_SIZE
                ? chars.with(chars.kind(), Shape.BUILT)
                : leaf;
    }

    private Call withMarks(Call sketch, Str inside) {
        return withLetters(sketch, letter -> {
            Str ends = Str.of(letter);
            if (letter != Sketches.MARK && letter != Sketches.CAPITAL_MARK) {
                return ends;
            }
            Str unit = letter == Sketches.MARK ? inside : Respelling.of(inside).capital();
            return Str.join(List.of(ends, unit.cycled(size - 2), ends));
        });
    }

    /** The limits of an engine for regexes are no fault of the strings'. */
    private static Call withLetters(Call sketch, IntFunction<Str> spelling) {
        Map<Integer, Str> known = new HashMap<>();
        return Respelling.respell(
                sketch,
                variable -> !variable.equals("regex"),
                letter -> known.computeIfAbsent(letter, spelling::apply));
    }

    private Call withRepeats(Call sketch) {
        return Range.allOf(sketch).stream()
                .limit(1)
                .filter(range -> range.length() > 0)
                .map(range -> {
                    Str unit = range.string().chars().slice(range.start(), range.end());
                    return range.spliced(sketch, range.start(), range.start(), unit.cycled(unit.length() * (size - 1)));
                })
                .findAny()
                .orElse(sketch);
    }

    private Part withItems(Part part) {
        if (!(part instanceof Part.Several row) || row.items().isEmpty()) {
            return part;
        }
        List<Part> items = new ArrayList<>(row.items());
        if (!row.isForm()) {
            items.set(0, new Part.Repeated(items.get(0), size));
        } else if (Call.isHeld(row)) {
            items.replaceAll(this::withItems);
        }
        return new Part.Several(items, row.isForm());
    }

    static boolean hasNumbers(Call sketch) {
        return sketch.parts().keySet().stream()
                .anyMatch(variable -> NUMBERS.contains(variable) || variable.equals("from"));
    }

    private Part withNumbers(String variable, Part part) {
        if (!(part instanceof Part.Count count)) {
            return part;
        }
        int steps = variable.equals("to")
                ? 2
                : variable.equals("from") || (NUMBERS.contains(variable) && count.value() > 0) ? 1 : 0;
        return count.withValue(count.value() + steps * size);
    }

    /** Returns whether the answer, and the time that a naive implementation takes, grow no faster than the size. */
    boolean isLinear(Claim claim, Call sketch) {
        if ((growth == Growth.RUNS || growth == Growth.BLANKS) && hasRunInAPattern(sketch)) {
            return false;
        }
        Probe small = new Probe(claim, withSize(TRIAL_SIZE).literal().applyTo(sketch));
        Probe large = new Probe(claim, withSize(4 * TRIAL_SIZE).literal().applyTo(sketch));
        return large.isDemanded()
                && Features.weight(large.datum()) <= 5 * (Features.weight(small.datum()) + TRIAL_SIZE);
    }

    /** A naive search of a run for a run takes quadratic time, which the specs allow. */
    private boolean hasRunInAPattern(Call sketch) {
        Str letters = growth == Growth.BLANKS ? Str.of(' ') : Str.of(Sketches.MARK, Sketches.CAPITAL_MARK);
        return PATTERNS.stream()
                .map(sketch.parts()::get)
                .anyMatch(part ->
                        part != null && letters.chars().anyMatch(letter -> CharacterSketches.count(part, letter) > 0));
    }

    Stretch literal() {
        return new Stretch(growth, numbers, size, filler, flaw, true);
    }

    /** The same call has to be right when it is short, and so have the procedures that build its arguments. */
    @Override
    public List<Object> premises(Call sketch) {
        Call call = applyTo(sketch);
        List<Object> built = new ArrayList<>(form("list"));
        for (Part leaf : call.leaves()) {
            if (leaf instanceof Part.Chars chars && chars.shape() == Shape.BUILT) {
                built.addAll(leaf.render(call));
            }
        }
        Object shortCall =
                withSize(Math.min(size, SHORT_SIZE)).literal().applyTo(sketch).expression();
        return List.of(sketch.expression(), shortCall, Spread.resolve(built));
    }

    @Override
    public Optional<Dressing> fallback() {
        return isLiteral ? Optional.empty() : Optional.of(literal());
    }

    @Override
    public Stream<Dressing> simpler(Call sketch) {
        Stream.Builder<Stretch> plainer = Stream.builder();
        IntStream.iterate(size / 2, step -> step > 0, step -> step / 2)
                .filter(step -> size - step > SHORT_SIZE)
                .forEach(step -> plainer.add(withSize(size - step)));
        plainer.add(withFlaw(null)).add(withFiller(PLAINEST_FILLER));
        if (growth == Growth.WORDS && !hasRunInAPattern(sketch)) {
            plainer.add(new Stretch(Growth.RUNS, numbers, size, filler, flaw, isLiteral));
        }
        return plainer.build().filter(other -> !other.equals(this)).map(Dressing.class::cast);
    }
}
