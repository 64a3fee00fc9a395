package dev.srfistrings.conformance.cases;

import dev.srfistrings.conformance.generate.Call;
import dev.srfistrings.conformance.generate.Part;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sketches of a claim, each with a way to stretch it, in which each dimension is long and its far end matters. */
final class SizeSketches {
    /** A sketch, and what it becomes at the size at which the model tries it. */
    record Stretched(Probe sketch, Stretch stretch, Probe trial) {
        /**
         * Returns the stretch with each flaw that gives another answer, that of the last argument first. An answer that is
         * long shows everything, and needs none.
         */
        List<Stretch> nearMisses(Stretch.Place... places) {
            List<Stretch> flawed = new ArrayList<>();
            for (Range range : Features.weight(trial.datum()) < LONG ? longRanges(trial.call()) : List.<Range>of()) {
                for (Stretch.Place place : places) {
                    Stretch.Flaw flaw = new Stretch.Flaw(range.variable(), place);
                    if (trial.feelsFlaw(flaw)) {
                        flawed.add(0, stretch.withFlaw(flaw));
                    }
                }
            }
            return flawed;
        }
    }

    private static final int LONG = Stretch.TRIAL_SIZE;
    private static final int MOST_LONG_RUNS = 3;
    private static final int SKETCH_COUNT = 150;

    /** Each dimension is long on each path. */
    final List<Stretched> thorough;

    /** Each dimension is long. */
    final List<Stretched> brief;

    /** As {@link #brief}, but only the end that a procedure comes to last need matter. */
    final List<Stretched> sparse;

    /** The length of one string or one number follows the size exactly. */
    final List<Stretched> exact;

    /** Each argument is long, and so is the answer for each kind of range. */
    final List<Stretched> lengthy;

    private final Claim claim;

    SizeSketches(Claim claim) {
        this.claim = claim;
        List<Stretched> candidates = CharacterSketches.leanFirst(claim.pool())
                .limit(SKETCH_COUNT)
                .flatMap(this::stretches)
                .toList();
        thorough = Cover.of(candidates.stream(), stretched -> linear(stretched, traits(stretched, true)));
        brief = Cover.of(thorough.stream(), stretched -> traits(stretched, false));
        Stretch.Place nearEnd = farEnd(claim) == Stretch.Place.LAST ? Stretch.Place.FIRST : Stretch.Place.LAST;
        sparse = Cover.of(
                brief.stream(),
                stretched -> traits(stretched, false).stream()
                        .filter(trait -> !trait.key().contains(nearEnd))
                        .toList());
        exact = Cover.of(candidates.stream(), stretched -> linear(stretched, exactTraits(stretched)));
        lengthy = Cover.of(candidates.stream(), stretched -> linear(stretched, lengthyTraits(stretched)));
    }

    static Stretch.Place farEnd(Claim claim) {
        return claim.signature().procedure().contains("suffix")
                        || claim.signature().procedure().matches(".*(index|skip|find|mismatch)-right")
                ? Stretch.Place.FIRST
                : Stretch.Place.LAST;
    }

    Stream<Probe> all() {
        return Stream.of(thorough, exact, lengthy).flatMap(List::stream).map(Stretched::sketch);
    }

    Stream<Stretched> stretches(Probe sketch) {
        Call call = sketch.call();
        Collection<Part> parts = call.parts().values();
        int mostMarks = parts.stream().mapToInt(CharacterSketches::marks).max().orElse(0);
        boolean picks = call.parts().containsKey("criterion")
                || call.parts().containsKey("token-set")
                || call.parts().containsKey("blanks");
        boolean hasNumbers = Stretch.hasNumbers(call);
        List<Stretch> stretches = new ArrayList<>();
        if (mostMarks > 0 && mostMarks < MOST_LONG_RUNS) {
            stretches.add(Stretch.of(Stretch.Growth.WORDS, false));
            if (hasNumbers) {
                stretches.add(Stretch.of(Stretch.Growth.WORDS, true));
            }
            if (picks) {
                stretches.add(Stretch.of(Stretch.Growth.RUNS, false));
            }
        }
        if (hasNumbers) {
            stretches.add(Stretch.of(Stretch.Growth.NOTHING, true));
        }
        if (call.parts().containsKey("blanks")
                && CharacterSketches.count(call.parts().get("blanks"), ' ') > 0) {
            stretches.add(Stretch.of(Stretch.Growth.BLANKS, false));
        }
        boolean hasManyResults = call.signature().procedure().matches(".*(split|tokenize|count|capture|:replace)");
        if (hasManyResults
                && Range.allOf(call).stream()
                        .limit(1)
                        .anyMatch(range -> range.length() > 0 && range.length() < MOST_LONG_RUNS)) {
            stretches.add(Stretch.of(Stretch.Growth.REPEATS, call.parts().containsKey("limit")));
        }
        if (parts.stream().anyMatch(part -> part instanceof Part.Several row && (!row.isForm() || Call.isHeld(row)))) {
            stretches.add(Stretch.of(Stretch.Growth.ITEMS, false));
        }
        return stretches.stream()
                .map(stretch -> new Stretched(
                        sketch, stretch, new Probe(claim, stretch.literal().applyTo(call))));
    }

    private List<Cover.Trait> linear(Stretched stretched, List<Cover.Trait> traits) {
        BooleanSupplier isFit = Cover.once(() -> stretched.sketch().isDemanded()
                && stretched.stretch().isLinear(claim, stretched.sketch().call()));
        List<Cover.Trait> guarded = new ArrayList<>(traits);
        guarded.replaceAll(
                trait -> new Cover.Trait(trait.key(), () -> trait.isShown().getAsBoolean() && isFit.getAsBoolean()));
        return guarded;
    }

    private static List<Cover.Trait> traits(Stretched stretched, boolean isThorough) {
        Probe trial = stretched.trial();
        Call call = trial.call();
        List<Cover.Trait> traits = new ArrayList<>();
        for (Range range : longRanges(call)) {
            String variable = range.variable();
            traits.add(trial.has(variable));
            if (call.parts().get("count") instanceof Part.Count to && variable.equals(to.owner())) {
                // A copy onto itself goes wrong only in one direction, and only if it moves by less than a block.
                int shift = to.value() - range.start();
                if (shift != 0 && Math.abs(shift) < LONG) {
                    traits.add(trial.has(variable, "overlaps", shift > 0));
                }
            }
            for (Stretch.Place place : List.of(Stretch.Place.LAST, Stretch.Place.FIRST)) {
                BooleanSupplier matters = () -> trial.feelsFlaw(new Stretch.Flaw(variable, place));
                traits.add(Cover.Trait.shownIf(matters, variable, place));
                if (isThorough) {
                    traits.add(Cover.Trait.shownIf(matters, variable, place, Features.arity(call)));
                    traits.add(Cover.Trait.shownIf(matters, variable, place, Features.criterion(call)));
                    traits.add(Cover.Trait.shownIf(matters, variable, place, Features.isText(call, range.string())));
                }
            }
        }
        call.parts().forEach((variable, part) -> {
            if (part instanceof Part.Count count
                    && count.value() >= LONG
                    && !part.equals(stretched.sketch().call().parts().get(variable))) {
                traits.add(trial.has(variable, "far"));
                BooleanSupplier matters = () -> IntStream.of(count.value() - 1, count.value() + 1, count.value() - LONG)
                        .anyMatch(other -> trial.differsFrom(call.with(variable, count.withValue(other))));
                traits.add(Cover.Trait.shownIf(
                        () -> trial.isDemanded() && matters.getAsBoolean(), variable, "far and felt"));
            } else if (part instanceof Part.Several row) {
                addRowTraits(stretched, variable, row, traits);
            }
        });
        addAnswerTraits(stretched, isThorough ? Features.criterion(call) : "", traits);
        return traits;
    }

    private static void addRowTraits(Stretched stretched, String variable, Part.Several row, List<Cover.Trait> traits) {
        Probe trial = stretched.trial();
        List<Part> items = row.isForm() && row.items().get(row.items().size() - 1) instanceof Part.Several inner
                ? inner.items()
                : row.items();
        if (!items.isEmpty() && items.get(0) instanceof Part.Repeated repeated) {
            traits.add(trial.has(variable, "many"));
            if (items.size() > 1) {
                Part shorter = row.isForm()
                        ? Part.Several.formOf("list", repeated)
                        : new Part.Several(List.of(repeated), false);
                traits.add(trial.feels(() -> trial.call().with(variable, shorter), variable, "last item"));
                traits.add(Cover.Trait.shownIf(
                        () -> trial.isDemanded() && Features.weight(trial.datum()) >= LONG, variable, "full items"));
            }
        }
        for (int slot = 0; slot < items.size(); slot++) {
            if (items.get(slot) instanceof Part.Chars chars && chars.chars().length() >= LONG) {
                traits.add(trial.has(variable, "long item", slot == 0));
            }
        }
    }

    private static void addAnswerTraits(Stretched stretched, String path, List<Cover.Trait> traits) {
        Probe trial = stretched.trial();
        Stretch.Growth growth = stretched.stretch().growth();
        int given = longRanges(trial.call()).stream()
                .mapToInt(Range::length)
                .findFirst()
                .orElse(0);
        BiConsumer<String, Predicate<Object>> add = (name, test) -> traits.add(Cover.Trait.shownIf(
                () -> trial.isDemanded() && test.test(trial.datum()), name, path, growth == Stretch.Growth.BLANKS));
        add.accept("far answer", SizeSketches::hasLargeNumber);
        add.accept("long answer", datum -> Features.weight(datum) >= LONG);
        if (growth == Stretch.Growth.REPEATS) {
            add.accept("many results", datum -> datum instanceof List<?> list && list.size() >= LONG);
        }
        if (given > 0) {
            add.accept(
                    "much dropped", datum -> Features.weight(datum) > 0 && Features.weight(datum) <= given - LONG + 2);
        }
        if (stretched.stretch().numbers()) {
            add.accept(
                    "much added, " + Features.arity(trial.call()), datum -> Features.weight(datum) >= given + LONG / 2);
        }
    }

    private static boolean hasLargeNumber(Object datum) {
        return datum instanceof List<?> list
                ? list.stream().anyMatch(SizeSketches::hasLargeNumber)
                : datum instanceof Integer number && Math.abs((long) number) >= LONG;
    }

    private static List<Cover.Trait> lengthyTraits(Stretched stretched) {
        Probe trial = stretched.trial();
        Call call = trial.call();
        List<Cover.Trait> traits = new ArrayList<>();
        if (stretched.stretch().growth() == Stretch.Growth.ITEMS) {
            call.parts().forEach((variable, part) -> {
                if (Call.isHeld(part)
                        && part.leaves().stream()
                                        .filter(Part.Chars.class::isInstance)
                                        .distinct()
                                        .count()
                                > 1) {
                    traits.add(trial.has(variable, "many"));
                }
            });
            return call.parts().keySet().stream().anyMatch(variable -> Features.isSpliced(call, variable))
                    ? List.of()
                    : traits;
        }
        BooleanSupplier isLong = () -> trial.isDemanded() && Features.weight(trial.datum()) >= LONG;
        traits.add(Cover.Trait.shownIf(isLong, "long answer"));
        for (Range range : longRanges(call)) {
            traits.add(trial.has(range.variable()));
            traits.add(Cover.Trait.shownIf(
                    isLong,
                    range.variable(),
                    range.start() > 0,
                    range.end() < range.string().chars().length()));
        }
        return traits;
    }

    private static List<Cover.Trait> exactTraits(Stretched stretched) {
        Probe trial = stretched.trial();
        Call call = trial.call();
        Stretch stretch = stretched.stretch();
        if (stretch.growth() == Stretch.Growth.NOTHING) {
            return List.of(
                    Cover.Trait.shownIf(() -> trial.isDemanded() && Features.weight(trial.datum()) >= LONG, "number"));
        }
        if (stretch.growth() != Stretch.Growth.WORDS || stretch.numbers()) {
            return List.of();
        }
        return longRanges(call).stream()
                .filter(range -> range.length() < 2 * LONG)
                .flatMap(range -> Stream.of(
                        Cover.Trait.shownIf(
                                () -> trial.feelsFlaw(new Stretch.Flaw(range.variable(), Stretch.Place.LAST)),
                                range.variable()),
                        trial.has(
                                "whole",
                                range.length() == range.string().chars().length())))
                .filter(trait -> !trait.key().contains(false))
                .toList();
    }

    static List<Range> longRanges(Call call) {
        List<Range> ranges = Range.allOf(call);
        ranges.removeIf(range -> range.length() < LONG);
        return ranges;
    }
}
