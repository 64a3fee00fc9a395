package dev.srfistrings.conformance.cases;

import dev.srfistrings.conformance.generate.Call;
import dev.srfistrings.conformance.generate.Part;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every dimension of a call across 255, 4,096 and 65,536, and strings of just the lengths at which storage changes. */
public final class Sizes {
    /** The largest size. */
    public static final int HUGE = 65_600;

    static final int MEDIUM = 300;
    static final int LARGE = 4200;
    private static final List<Integer> EXACT_LENGTHS =
            List.of(15, 16, 17, 32, 33, 63, 64, 65, 127, 128, 255, 256, 257, 1024);

    private static final int LARGE_EXACT_LENGTH = 4096;

    private Sizes() {}

    /**
     * Returns the cases of a procedure's claims, the small ones first. The others go mostly over the same ground as the
     * plainest, so only what they have beyond it is made huge.
     */
    public static Stream<Case> cases(List<Claim> claims, Reach reach) {
        Claim plainest = Claim.plainestOf(claims);
        List<Claim> linear = claims.stream().filter(claim -> !claim.loops()).toList();
        return Stream.of(
                        claims.stream().flatMap(Sizes::small),
                        claims.stream().flatMap(claim -> Mixtures.stretched(claim, reach)),
                        linear.stream().flatMap(Sizes::large),
                        linear.stream()
                                .flatMap(claim -> claim.equals(plainest) ? huge(claim) : hugeBeyond(claim, plainest)))
                .flatMap(Function.identity())
                .filter(found -> isWithin(reach, found));
    }

    private static Stream<Case> small(Claim claim) {
        SizeSketches sketches = claim.sizeSketches();
        Stream<Case> exact = EXACT_LENGTHS.stream()
                .filter(length -> length < MEDIUM || !claim.loops())
                .flatMap(length -> sketches.exact.stream().flatMap(stretched -> ofLength(stretched, length)));
        List<Case> medium = sketches.thorough.stream()
                .flatMap(stretched -> cases(stretched, MEDIUM, stretched.nearMisses(Stretch.Place.values())))
                .toList();
        return Stream.concat(exact, medium.stream().flatMap(found -> inWidths(found, 0, 3)));
    }

    private static Stream<Case> large(Claim claim) {
        List<Case> narrow = claim.sizeSketches().brief.stream()
                .flatMap(stretched ->
                        cases(stretched, LARGE, stretched.nearMisses(Stretch.Place.LAST, Stretch.Place.FIRST)))
                .toList();
        Stream<Case> wide = narrow.stream().filter(Sizes::isFilled).limit(1).flatMap(found -> inWidths(found, 1, 2, 3));
        Stream<Case> exact = claim.sizeSketches().exact.stream()
                .limit(1)
                .flatMap(stretched -> ofLength(stretched, LARGE_EXACT_LENGTH).limit(1));
        return Stream.of(narrow.stream(), wide, exact).flatMap(Function.identity());
    }

    /** The near miss is at the end that the procedure comes to last. */
    private static Stream<Case> huge(Claim claim) {
        Stretch.Place farEnd = SizeSketches.farEnd(claim);
        List<Case> narrow = claim.sizeSketches().sparse.stream()
                .flatMap(stretched -> cases(
                        stretched,
                        HUGE,
                        stretched.nearMisses(farEnd).stream().limit(1).toList()))
                .toList();
        // An index into wide characters needs a table, which may have too few bits.
        Stream<Case> wide = narrow.stream()
                .filter(found -> isFilled(found)
                        && Stream.of("index", "cursor", "count")
                                .anyMatch(found.sketch().parts()::containsKey))
                .limit(1)
                .flatMap(found -> inWidths(found, 3));
        return Stream.concat(narrow.stream(), wide);
    }

    private static Stream<Case> hugeBeyond(Claim claim, Claim plainest) {
        Set<String> done = plainest.sizeSketches().sparse.stream()
                .flatMap(Sizes::longVariables)
                .collect(Collectors.toCollection(HashSet::new));
        return claim.sizeSketches().sparse.stream()
                .filter(stretched -> done.addAll(longVariables(stretched).toList()))
                .flatMap(stretched -> cases(stretched, HUGE, List.of()));
    }

    private static Stream<String> longVariables(SizeSketches.Stretched stretched) {
        Map<String, Part> plain = stretched.sketch().call().parts();
        boolean isRow = stretched.stretch().growth() == Stretch.Growth.ITEMS;
        return stretched.trial().call().parts().entrySet().stream()
                .filter(part -> !part.getValue().equals(plain.get(part.getKey())))
                .map(part -> part.getKey() + (isRow ? " as a row" : ""));
    }

    private static Stream<Case> cases(SizeSketches.Stretched stretched, int size, List<Stretch> nearMisses) {
        Probe sketch = stretched.sketch();
        return Stream.concat(Stream.of(stretched.stretch()), nearMisses.stream())
                .map(stretch -> new Case(sketch.claim(), sketch.call(), stretch.withSize(size)));
    }

    private static Stream<Case> ofLength(SizeSketches.Stretched stretched, int length) {
        int size = sizeFor(stretched, length);
        return size < 2 ? Stream.of() : cases(stretched, size, stretched.nearMisses(Stretch.Place.LAST));
    }

    /** Returns the size at which the shortest long range, or else the answer, has this length if it holds one word. */
    static int sizeFor(SizeSketches.Stretched stretched, int length) {
        int trialLength = SizeSketches.longRanges(stretched.trial().call()).stream()
                .mapToInt(Range::length)
                .min()
                .orElseGet(() -> Features.weight(stretched.trial().datum()));
        return length - (trialLength - Stretch.TRIAL_SIZE);
    }

    private static boolean isFilled(Case found) {
        return ((Stretch) found.dressing()).growth() == Stretch.Growth.WORDS;
    }

    private static Stream<Case> inWidths(Case found, int... widths) {
        Stretch stretch = (Stretch) found.dressing();
        return isFilled(found)
                ? Arrays.stream(widths).mapToObj(width -> found.in(stretch.withFiller(Stretch.FILLERS.get(width))))
                : Stream.of(found);
    }

    private static boolean isWithin(Reach reach, Case found) {
        Stretch stretch = (Stretch) found.dressing();
        Call sketch = found.sketch();
        boolean spreads = sketch.parts().keySet().stream()
                .anyMatch(variable -> Features.isSpliced(sketch, variable)
                        && (stretch.growth() == Stretch.Growth.ITEMS
                                || sketch.parts().get(variable) instanceof Part.Chars));
        return stretch.size() <= (spreads ? reach.mostArguments() : reach.mostChars());
    }
}
