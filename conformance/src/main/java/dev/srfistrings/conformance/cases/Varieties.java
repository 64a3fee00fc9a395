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
    private static final int LONG_CHARS = 300;

    private static final int TINY_SKETCHES = 12;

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
        Stream<Call> longer = claim.sizeSketches().brief.stream()
                .filter(stretched -> stretched.stretch().growth() != Stretch.Growth.ITEMS)
                .limit(2)
                .map(stretched -> stretched
                        .stretch()
                        .withSize(LONG_CHARS)
                        .applyTo(stretched.sketch().call()));
        return Stream.of(varied.stream().map(Probe::call), wide, longer).flatMap(Function.identity());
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
