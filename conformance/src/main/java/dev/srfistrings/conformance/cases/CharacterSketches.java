package dev.srfistrings.conformance.cases;

import dev.srfistrings.conformance.generate.Call;
import dev.srfistrings.conformance.generate.Part;
import dev.srfistrings.conformance.generate.Sketches;
import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.inventory.Datum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The sketches of a claim in which an accident to the mark would show: if it were swapped for another character,
 * dropped, taken for the end of its string, or confused with its rival.
 */
final class CharacterSketches {
    private static final Str STRANGER = Str.of('q');

    /** The mark matters in each argument, at each place in it, and on each path. */
    final List<Probe> thorough;

    /** The mark matters in each argument. */
    final List<Probe> brief;

    /** The mark has to be told from its rival. */
    final List<Probe> rivalrous;

    /** The mark, and its capital, matter in each type of string, and may be long. */
    final List<Probe> wordy;

    CharacterSketches(Claim claim) {
        thorough = Cover.of(claim.pool().stream(), probe -> traits(probe, true));
        brief = Cover.of(thorough.stream(), probe -> traits(probe, false));
        rivalrous = Cover.of(thorough.stream(), probe -> List.of(rivalry(probe)));
        wordy = claim.loops()
                ? List.of()
                : Cover.of(
                        leanFirst(claim.pool())
                                .sorted(Comparator.comparing(
                                        probe -> probe.call().argumentCount())),
                        probe -> wordTraits(claim, probe));
    }

    /** Returns the one of {@link #wordy} that holds a word least often, of those that have it in each argument. */
    Optional<Probe> leanest() {
        ToIntFunction<Probe> holders = probe -> (int) probe.call().parts().values().stream()
                .filter(part -> marks(part) > 0)
                .count();
        ToIntFunction<Probe> words = probe -> probe.call().parts().values().stream()
                .mapToInt(CharacterSketches::marks)
                .sum();
        return wordy.stream().min(Comparator.comparingInt(holders).reversed().thenComparingInt(words));
    }

    /** A sketch with one mark in each argument costs half as much, once the mark is long, as one with two. */
    static Stream<Probe> leanFirst(List<Probe> sketches) {
        Map<Boolean, List<Probe>> byLeanness = sketches.stream()
                .collect(Collectors.partitioningBy(
                        probe -> probe.call().parts().values().stream().allMatch(part -> marks(part) <= 1)));
        return Stream.of(true, false).flatMap(isLean -> byLeanness.getOrDefault(isLean, List.of()).stream());
    }

    static int marks(Part part) {
        return count(part, Sketches.MARK) + count(part, Sketches.CAPITAL_MARK);
    }

    Stream<Probe> all() {
        return Stream.concat(thorough.stream(), wordy.stream());
    }

    private static List<Cover.Trait> traits(Probe probe, boolean isThorough) {
        Call call = probe.call();
        List<Cover.Trait> traits = new ArrayList<>();
        call.parts().forEach((variable, part) -> {
            if (count(part, Sketches.MARK) > 0) {
                BooleanSupplier matters = probe.feeling(() -> swap(call, variable::equals, Sketches.MARK, STRANGER));
                traits.add(Cover.Trait.shownIf(matters, variable, Features.criterion(call)));
                if (isThorough) {
                    traits.add(probe.has(variable, "held", Features.isText(call, part)));
                    if (call.parts().get("s") instanceof Part.Chars searched
                            && marks(searched) == 0
                            && searched.chars().length() > 0) {
                        traits.add(probe.has(variable, "absent", Features.criterion(call), Features.arity(call)));
                    }
                    traits.add(Cover.Trait.shownIf(matters, variable, Features.arity(call)));
                    traits.add(Cover.Trait.shownIf(matters, variable, Features.isText(call, part)));
                }
            }
        });
        if (!traits.isEmpty()) {
            traits.add(rivalry(probe));
            Range.allOf(call).forEach(range -> addEdgeTraits(probe, range, traits));
        }
        if (isThorough) {
            Range.allOf(call).forEach(range -> addPlaceTraits(probe, range, traits));
        }
        return traits;
    }

    private static Cover.Trait rivalry(Probe probe) {
        Call call = probe.call();
        Supplier<Call> confused = () -> swap(call, variable -> true, Sketches.RIVAL, Str.of(Sketches.MARK));
        boolean hasBoth = call.parts().values().stream().anyMatch(part -> count(part, Sketches.RIVAL) > 0)
                && call.parts().values().stream().anyMatch(part -> count(part, Sketches.MARK) > 0);
        return Cover.Trait.shownIf(
                () -> hasBoth
                        && probe.isDemanded()
                        && new Probe(probe.claim(), confused.get()).differsInShapeFrom(probe),
                "rival",
                hasBoth);
    }

    /** A default criterion is asked only about the ends of a string. */
    private static void addEdgeTraits(Probe probe, Range range, List<Cover.Trait> traits) {
        for (int index : range.length() == 0 ? List.<Integer>of() : List.of(range.start(), range.end() - 1)) {
            if (range.at(index) == Sketches.MARK
                    && Features.criterion(probe.call()).equals("none")) {
                Supplier<Call> blanked = () -> range.spliced(probe.call(), index, index + 1, Str.of(' '));
                Supplier<Call> swapped = () -> range.spliced(probe.call(), index, index + 1, STRANGER);
                traits.add(Cover.Trait.shownIf(
                        () -> probe.isDemanded()
                                && new Probe(probe.claim(), blanked.get())
                                        .differsInShapeFrom(new Probe(probe.claim(), swapped.get())),
                        range.variable(),
                        "blank",
                        index == range.start()));
            }
        }
    }

    private static void addPlaceTraits(Probe probe, Range range, List<Cover.Trait> traits) {
        Call call = probe.call();
        String variable = range.variable();
        for (int index = range.start(); index < range.end(); index++) {
            if (range.at(index) == Sketches.MARK) {
                int at = index;
                String place = range.length() == 1
                        ? "alone"
                        : at == range.start() ? "first" : at == range.end() - 1 ? "last" : "inner";
                traits.add(probe.feels(() -> range.spliced(call, at, at + 1, STRANGER), variable, place));
                traits.add(probe.feels(() -> range.spliced(call, at, at + 1, Str.of()), variable, "drop"));
                traits.add(probe.feels(() -> range.spliced(call, at, range.end(), Str.of()), variable, "cut"));
            }
        }
        if (range.length() > 0 && range.find(Sketches.MARK, 0, range.start()) >= 0) {
            traits.add(
                    probe.feels(() -> range.spliced(call, range.start(), range.end(), STRANGER), variable, "before"));
        }
        int capital = range.find(Sketches.CAPITAL_MARK, range.start(), range.end());
        if (capital >= 0) {
            traits.add(caseless(probe, range, capital));
        }
    }

    /** Shown if the capital matters, but its case does not. */
    private static Cover.Trait caseless(Probe probe, Range range, int capital) {
        Call call = probe.call();
        return Cover.Trait.shownIf(
                () -> probe.isDemanded()
                        && !probe.differsFrom(range.spliced(call, capital, capital + 1, Str.of(Sketches.MARK)))
                        && probe.differsFrom(range.spliced(call, capital, capital + 1, STRANGER)),
                range.variable(),
                "caseless",
                Features.isText(call, range.string()));
    }

    private static List<Cover.Trait> wordTraits(Claim claim, Probe probe) {
        Call call = probe.call();
        List<Cover.Trait> traits = new ArrayList<>();
        if (call.parts().values().stream().anyMatch(part -> marks(part) > 2)) {
            return traits;
        }
        call.parts().forEach((variable, part) -> {
            if (part.leaves().stream().anyMatch(leaf -> leaf instanceof Part.Chars && count(leaf, Sketches.MARK) > 0)) {
                BooleanSupplier matters = probe.feeling(() -> swap(call, variable::equals, Sketches.MARK, STRANGER));
                traits.add(probe.has(variable));
                if (part instanceof Part.Several row
                        && row.items().size() > 1
                        && count(row.items().get(1), Sketches.MARK) > 0) {
                    traits.add(Cover.Trait.shownIf(matters, variable, "second"));
                }
                traits.add(Cover.Trait.shownIf(matters, variable, Features.isText(call, part)));
            }
        });
        Range.allOf(call).forEach(range -> {
            int capital = range.find(Sketches.CAPITAL_MARK, range.start(), range.end());
            if (capital >= 0) {
                traits.add(caseless(probe, range, capital));
            }
        });
        return traits.stream()
                .map(trait -> new Cover.Trait(
                        trait.key(),
                        () -> trait.isShown().getAsBoolean()
                                && Stretch.of(Stretch.Growth.WORDS, false).isLinear(claim, call)))
                .toList();
    }

    private static Call swap(Call call, Predicate<String> variables, int letter, Str other) {
        return Respelling.respell(call, variables, ch -> ch == letter ? other : Str.of(ch));
    }

    static int count(Part part, int letter) {
        if (part instanceof Part.Chars string) {
            int count = 0;
            for (int index = 0; index < string.chars().length(); index++) {
                count += string.chars().at(index) == letter ? 1 : 0;
            }
            return count;
        }
        if (part instanceof Part.Several row) {
            int count = 0;
            for (Part item : row.items()) {
                count += count(item, letter);
            }
            return count;
        }
        return part instanceof Part.Fixed fixed && fixed.datum() instanceof Datum.Char ch && ch.scalar() == letter
                ? 1
                : 0;
    }
}
