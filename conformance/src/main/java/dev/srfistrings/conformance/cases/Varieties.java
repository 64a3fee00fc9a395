package dev.srfistrings.conformance.cases;

import dev.srfistrings.conformance.generate.Call;
import dev.srfistrings.conformance.generate.Part;
import dev.srfistrings.conformance.generate.Sketches;
import dev.srfistrings.conformance.scheme.Str;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Sketches of every arity, with each type of string and with results of each length, for a staging to work on. */
final class Varieties {
    private static final Respelling WIDE = Respelling.of(Str.of('λ'));

    private static final int TINY_SKETCHES = 12;
    private static final int SKETCHES_TO_EMPTY = 60;

    private Varieties() {}

    /** The last few are wide or long, since a shortcut for those may be the one at fault. */
    static Stream<Call> of(Claim claim) {
        Stream<Probe> tiny = claim.pool().stream()
                .filter(probe -> probe.call().leaves().stream()
                                .mapToInt(leaf -> leaf instanceof Part.Chars chars
                                        ? chars.chars().length()
                                        : 0)
                                .sum()
                        == 1)
                .limit(TINY_SKETCHES)
                .filter(Probe::isDemanded);
        List<Probe> varied = Cover.of(
                Stream.of(
                                claim.sketches().stream(),
                                claim.pool().stream().limit(2 * TINY_SKETCHES).filter(Probe::isDemanded),
                                tiny)
                        .flatMap(Function.identity())
                        .distinct(),
                Varieties::traits);
        Stream<Call> wide = claim.characterSketches().brief.stream().map(probe -> WIDE.applyTo(probe.call()));
        Stream<Call> longer = claim.sizeSketches().lengthy.stream()
                .filter(stretched -> !claim.loops())
                .map(stretched -> stretched
                        .stretch()
                        .withSize(Sizes.LARGE)
                        .applyTo(stretched.sketch().call()));
        return Stream.of(varied.stream().map(Probe::call), echoes(claim), wide, longer)
                .flatMap(Function.identity());
    }

    /** A sketch in which one string has characters and the others are empty. */
    private record Solo(Probe probe, String variable, Str chars) {}

    /** Returns calls whose answer is spelt like one of their strings, which invites returning that string itself. */
    private static Stream<Call> echoes(Claim claim) {
        Stream<Solo> solos = claim.pool().stream()
                .limit(SKETCHES_TO_EMPTY)
                .map(Probe::call)
                .filter(call -> stringsOf(call.leaves()).count() > 1)
                .flatMap(call -> call.parts().entrySet().stream()
                        .flatMap(part -> stringsOf(part.getValue().leaves())
                                .filter(string -> string.chars().length() > 0)
                                .limit(1)
                                .map(string -> new Solo(
                                        new Probe(claim, alone(call, part.getKey(), string)),
                                        part.getKey(),
                                        string.chars()))));
        return Cover.of(
                        solos,
                        solo -> List.of(Cover.Trait.shownIf(
                                () -> solo.probe().isDemanded()
                                        && solo.probe().datum().equals(solo.chars()),
                                solo.variable(),
                                solo.probe().call().argumentCount(),
                                Math.min(
                                        3,
                                        stringsOf(solo.probe().call().leaves()).count()))))
                .stream()
                .map(solo -> solo.probe().call());
    }

    private static Stream<Part.Chars> stringsOf(List<Part> leaves) {
        return leaves.stream().filter(Part.Chars.class::isInstance).map(Part.Chars.class::cast);
    }

    private static Call alone(Call call, String kept, Part.Chars string) {
        return call.mapParts((variable, part) -> part.mapLeaves(leaf -> {
            if (leaf instanceof Part.Count count && count.owner() != null && !kept.equals(count.owner())) {
                return count.withValue(0);
            }
            return leaf instanceof Part.Chars other && !(variable.equals(kept) && other.equals(string))
                    ? other.withChars(Str.of())
                    : leaf;
        }));
    }

    private static List<Cover.Trait> traits(Probe probe) {
        Call call = probe.call();
        int weight = Math.min(2, Features.weight(probe.datum()));
        List<Cover.Trait> traits = new ArrayList<>();
        traits.add(Cover.Trait.shown(call.argumentCount(), weight));
        traits.add(Cover.Trait.shown(Features.criterion(call), probe.datum().equals(false)));
        for (Range range : Range.allOf(call)) {
            Str chars = range.string().chars();

            traits.add(Cover.Trait.shown(range.variable(), Features.isText(call, range.string()), weight));
            for (int letter : List.of(Sketches.MARK, Sketches.CAPITAL_MARK)) {
                traits.add(Cover.Trait.shown(
                        range.variable(),
                        Features.arity(call),
                        letter,
                        range.find(letter, range.start(), range.end()) >= 0));
            }
            traits.add(Cover.Trait.shown(
                    range.variable(), "whole", weight, probe.datum().equals(chars)));
        }
        call.parts().forEach((variable, part) -> {
            if (part instanceof Part.Several) {
                traits.add(Cover.Trait.shown(
                        variable,
                        Math.min(4, part.leaves().size()),
                        CharacterSketches.count(part, Sketches.CAPITAL_MARK) > 0));
            }
        });
        return traits;
    }
}
