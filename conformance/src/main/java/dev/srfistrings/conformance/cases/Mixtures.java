package dev.srfistrings.conformance.cases;

import dev.srfistrings.conformance.generate.Call;
import dev.srfistrings.conformance.generate.Sketches;
import dev.srfistrings.conformance.scheme.Str;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Any sketch in any dressing, the same at every seed. The picked cases show each thing that matters once, and these
 * meet the faults that need two at a time, such as a wide string of 64 characters and a position at its end.
 */
public final class Mixtures {
    private static final int RESPELLINGS = 320;
    private static final int STRETCHES = 160;
    private static final int WORDY_CALLS = 96;

    /** A backend has seven libraries to get through, and a Scheme that is kept to short strings is slow. */
    private static final int FEWER_IF_PRESSED = 16;

    /** This keeps Guile within two minutes. */
    private static final int FEWER_FOR_A_SCHEME = 4;

    private static final List<Integer> LENGTHS = List.of(16, 20, 32, 33, 64, 128, 256, 256, 300);

    /** Libraries for text treat these otherwise at the start of a string, or beside another character. */
    private static final List<Str> CLINGING = Repertoire.ranges("0 A 20 301 3A3 200D FE0F FEFF 1F1E6 1F600")
            .chars()
            .mapToObj(Str::of)
            .toList();

    private Mixtures() {}

    /** A special character stands for the mark, for its rival, or for both. */
    public static Stream<Case> respelt(Claim claim, Reach reach) {
        return draws(claim, reach, RESPELLINGS, (sketch, random) -> {
            int turn = random.nextInt(4);
            Str mark = turn == 0 ? Str.of(Sketches.MARK) : special(random);
            Str rival = turn < 2 ? special(random) : Str.of(Sketches.RIVAL);
            return Stream.of(new Case(claim, sketch.call(), Respelling.of(mark, rival)));
        });
    }

    private static Str special(SplittableRandom random) {
        return oneOf(random.nextBoolean() ? CLINGING : SpecialCharacters.SPECIALS, random);
    }

    static Stream<Case> stretched(Claim claim, Reach reach) {
        if (claim.loops()) {
            return Stream.of();
        }
        return draws(claim, reach, STRETCHES, (sketch, random) -> {
            List<SizeSketches.Stretched> ways =
                    claim.sizeSketches().stretches(sketch).toList();
            if (ways.isEmpty()) {
                return Stream.of();
            }
            SizeSketches.Stretched way = oneOf(ways, random);
            int length = oneOf(LENGTHS, random);
            int size = Sizes.sizeFor(way, length);
            Stretch stretch = way.stretch()
                    .withSize(size < 2 || size > length ? length : size)
                    .withFiller(oneOf(Stretch.FILLERS, random));
            return Stream.of(new Case(claim, sketch.call(), stretch));
        });
    }

    /** Returns the calls of {@link #stretched} that a staging can work on. */
    static Stream<Call> longCalls(Claim claim, Reach reach) {
        return stretched(claim, reach)
                .filter(found -> ((Stretch) found.dressing()).growth() != Stretch.Growth.ITEMS)
                .map(Case::call);
    }

    /** Returns calls with words of a few dozen characters, which a loop in the subject's own language gets through fast. */
    static Stream<Call> wordyCalls(Claim claim, Reach reach) {
        return draws(
                        claim,
                        reach,
                        WORDY_CALLS,
                        (sketch, random) -> claim.sizeSketches()
                                .stretches(sketch)
                                .filter(way -> way.stretch().growth() == Stretch.Growth.WORDS)
                                .limit(1)
                                .map(way -> new Case(claim, sketch.call(), way.stretch())))
                .map(Case::call);
    }

    private static Stream<Case> draws(
            Claim claim, Reach reach, int count, BiFunction<Probe, SplittableRandom, Stream<Case>> dress) {
        List<Probe> pool = claim.pool();
        // Procedures that are written alike then meet different cases.
        long seed = (claim.signature().edition() + claim.signature().procedure()).hashCode();
        boolean isPressed = reach.isJava() || reach.mostChars() < Sizes.HUGE;
        return IntStream.range(0, count / (isPressed ? FEWER_IF_PRESSED : FEWER_FOR_A_SCHEME))
                .boxed()
                .flatMap(number -> {
                    SplittableRandom random = new SplittableRandom(seed * count + number).split();
                    return dress.apply(oneOf(pool, random), random);
                });
    }

    private static <T> T oneOf(List<T> choices, SplittableRandom random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
