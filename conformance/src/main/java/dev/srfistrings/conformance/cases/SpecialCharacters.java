package dev.srfistrings.conformance.cases;

import dev.srfistrings.conformance.scheme.Str;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each character that programs often mishandle, in each argument of a procedure. */
public final class SpecialCharacters {
    /** They end strings or lines, escape, mean something in a regex or a format, or sit at an edge of an encoding. */
    static final List<Str> SPECIALS = Stream.concat(
                    Repertoire.ranges(
                                    "0 9 A D 20 22 24 25 2E 5C 7C 7E 7F 80 85 A0 B5 DF FF 100 130 131 301 3A3 3C2 7FF 800"
                                            + " 2028 212A D7FF E000 FEFF FFFD FFFE FFFF 10000 10400 1F600 10FFFF")
                            .chars()
                            .mapToObj(Str::of),
                    Stream.of("\r\n", "e\u0301").map(Str::of))
            .toList();

    /** Pairs that agree in their low bits, in a byte or a surrogate of their encoding, or in their looks. */
    private static final Str LOOK_ALIKES = Repertoire.ranges(
            "61 161 61 6161 61 10061 0 1 0 100 0 10000 1F600 1F601 1F600 1F200 1F600 F600 E9 A9 E9 E8 E9 C3 20AC 20AD"
                    + " FF5E 1F600 E000 10000 FFFF 10000 7F 80 FF 100 7FF 800 4B 212A C5 212B 3F FFFD A D 20 A0");

    /** Pairs of words that full folding or normalisation would take for the same. */
    private static final List<String> EQUIVALENTS =
            List.of("ßs sß", "ß ss", "ﬁ fi", "é e\u0301", "ée\u0301 e\u0301é", "a a\u00AD");

    /** The multipliers of common string hashes. With 1, the hash is a sum. */
    private static final List<Integer> HASH_FACTORS = List.of(1, 2, 31, 33, 37, 101, 128, 131, 256, 257);

    private SpecialCharacters() {}

    /** Returns pairs of words that a hash with one of the factors, read from either end, takes for the same. */
    private static Stream<Respelling> collisions() {
        return HASH_FACTORS.stream()
                .flatMap(factor -> (factor < 64 ? IntStream.of('!', '一') : IntStream.of('一'))
                        .boxed()
                        .flatMap(base -> Stream.of(
                                Respelling.of(Str.of(base, base + factor), Str.of(base + 1, base)),
                                Respelling.of(Str.of(base + factor, base), Str.of(base, base + 1)))));
    }

    public static Stream<Case> cases(Claim claim) {
        CharacterSketches sketches = claim.characterSketches();
        Stream<Case> specials = SPECIALS.stream()
                .map(Respelling::of)
                .flatMap(dressing -> sketches.thorough.stream().map(probe -> new Case(claim, probe.call(), dressing)));
        Stream<Respelling> pairs = IntStream.range(0, LOOK_ALIKES.length())
                .mapToObj(slot -> Respelling.of(Str.of(LOOK_ALIKES.at(slot)), Str.of(LOOK_ALIKES.at(slot ^ 1))));
        Stream<Respelling> equivalents = EQUIVALENTS.stream()
                .map(pair -> pair.split(" ", -1))
                .map(words -> Respelling.of(Str.of(words[0]), Str.of(words[1])));
        Stream<Case> lookAlikes = Stream.concat(Stream.concat(pairs, equivalents), collisions())
                .flatMap(dressing -> sketches.rivalrous.stream().map(probe -> new Case(claim, probe.call(), dressing)));
        return Stream.concat(specials, lookAlikes);
    }
}
