package dev.srfistrings.conformance.cases;

import dev.srfistrings.conformance.generate.Call;
import dev.srfistrings.conformance.generate.Part;
import dev.srfistrings.conformance.generate.Sketches;
import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.inventory.Datum;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every character that matters: in long words where each shows in the answer, and singly where it might not. */
public final class AllCharacters {
    private static final int WORD_CHARS = 4000;
    private static final int SHORT_WORD_CHARS = 360;
    private static final int UNICODE_WORD_CHARS = 16_000;
    private static final int SKETCHES_TO_TELL = 32;

    /** A word may stand twice in a string, among other letters. */
    private static final int WORDS_IN_A_STRING = 3;

    private static final Str LATIN_1 = Repertoire.ranges("0-FF");
    private static final int CASE_BIT = 0x20;

    private final Claim claim;
    private final Reach reach;
    private final CharacterSketches sketches;
    private final boolean readsCase;

    private AllCharacters(Claim claim, Reach reach) {
        this.claim = claim;
        this.reach = reach;
        this.sketches = claim.characterSketches();
        this.readsCase = readsCase(claim);
    }

    /** Returns the cases of a procedure's claims. The one with the fewest arguments gets the most. */
    public static Stream<Case> cases(List<Claim> claims, Reach reach) {
        Claim plainest = Claim.plainestOf(claims);
        return claims.stream().flatMap(claim -> {
            AllCharacters all = new AllCharacters(claim, reach);
            return claim.equals(plainest)
                    ? Stream.of(all.singles(), all.sweeps(), all.words(), all.restOfUnicode())
                            .flatMap(Function.identity())
                    : Stream.concat(all.sweeps(), all.words());
        });
    }

    /** A lone character, and one that is compared with another, can be wrong in a way that no word would show. */
    private Stream<Case> singles() {
        boolean takesCharacter = sketches.brief.stream()
                .flatMap(probe -> probe.call().leaves().stream())
                .anyMatch(leaf -> leaf instanceof Part.Fixed fixed && fixed.datum() instanceof Datum.Char);
        if (!takesCharacter
                && sketches.rivalrous.isEmpty()
                && sketches.brief.stream().noneMatch(probe -> probe.datum() instanceof Datum.Char)) {
            return Stream.of();
        }
        Stream<Respelling> latin = LATIN_1.chars().mapToObj(ch -> Respelling.of(Str.of(ch), Str.of(ch ^ CASE_BIT)));
        Stream<Respelling> others = Repertoire.WHITESPACE
                .plus(Repertoire.EDGES)
                .chars()
                .filter(ch -> ch > 0xFF)
                .mapToObj(ch -> Respelling.of(Str.of(ch)));
        return Stream.concat(latin, others)
                .flatMap(dressing -> sketches.brief.stream().map(probe -> new Case(claim, probe.call(), dressing)));
    }

    /** For a procedure of one string that treats a blank, a digit or a capital otherwise than a small letter. */
    private Stream<Case> sweeps() {
        Optional<Probe> lone = claim.pool().stream()
                .filter(probe ->
                        probe.call().parts().size() == 1 && probe.call().argumentCount() == 1)
                .filter(probe -> Range.allOf(probe.call()).stream()
                        .anyMatch(range -> range.string().holder() == Part.Holder.STRING))
                .findFirst();
        if (lone.isEmpty() || claim.isLaw()) {
            return Stream.of();
        }
        Call sketch = lone.get().call();
        String variable = sketch.parts().keySet().iterator().next();
        IntFunction<Probe> alone = ch -> new Probe(claim, new Sweep(variable, Str.of(ch)).applyTo(sketch));
        if (" 7Z\n".chars().noneMatch(ch -> alone.apply(ch).differsInShapeFrom(alone.apply(Sketches.MARK)))) {
            return Stream.of();
        }
        Str few = Str.join(List.of(LATIN_1, Repertoire.WHITESPACE, Repertoire.NEAR_BLANKS, Repertoire.EDGES));
        Stream<Str> demanded = Stream.of(
                Str.of(few.chars().filter(ch -> alone.apply(ch).isDemanded()).toArray()));
        Stream<Str> many = !alone.apply('中').isDemanded()
                ? Stream.of()
                : Stream.of(reach.repertoire().cased(), goesThroughUnicode() ? Repertoire.classified() : Str.of());
        Call plain = alone.apply(Sketches.MARK).call();
        return Stream.concat(demanded, many)
                .flatMap(chars -> chunks(chars, WORD_CHARS))
                .map(chars -> new Case(claim, plain, new Sweep(variable, chars)));
    }

    /** Backends have a path for each width, so each width has words of its own. */
    private Stream<Case> words() {
        Str cased = reach.repertoire().cased();
        Str latin = Repertoire.sociable(LATIN_1);
        Str astral = only(cased, ch -> ch > 0xFFFF);
        List<Str> plain = List.of(
                only(latin, ch -> ch < 0x80), latin, Repertoire.sociable(Repertoire.EDGES), Repertoire.WHITESPACE);

        List<Str> letters = readsCase
                ? List.of(
                        only(cased, ch -> ch < 0x80),
                        only(cased, ch -> ch <= 0xFF),
                        only(cased, ch -> ch <= 0xFFFF && !hasIota(ch)),
                        only(cased, AllCharacters::hasIota),
                        astral)
                : List.of();
        return sketches.wordy.stream().flatMap(probe -> {
            int wordChars = wordChars(probe.call());
            Stream<Respelling> once =
                    plain.stream().flatMap(chars -> chunks(chars, wordChars)).map(Respelling::of);
            Stream<Respelling> recased = letters.stream()
                    .flatMap(chars -> chunks(chars, wordChars / 3))
                    .flatMap(AllCharacters::casings);
            return Stream.concat(once, recased).map(dressing -> new Case(claim, probe.call(), dressing));
        });
    }

    /** SRFI 13 may ignore the case of these Greek letters or not, so they must not leave other words open. */
    private static boolean hasIota(int ch) {
        return ch >= 0x1F80 && ch <= 0x1FFF && Character.isTitleCase(Character.toUpperCase(ch));
    }

    /** Each letter meets its other case and its full upper case, and stands first in a word and after that. */
    private static Stream<Respelling> casings(Str word) {
        Str rival = Str.of(Sketches.RIVAL);
        Str spaced = Str.of(word.chars()
                .filter(AllCharacters::isPlainLetter)
                .flatMap(ch -> IntStream.of(' ', ch, ch))
                .toArray());
        return Stream.of(
                Respelling.of(word),
                new Respelling(word, Str.of(word.toString().toUpperCase(Locale.ROOT)), rival),
                Respelling.of(spaced.plus(Str.of(' '))));
    }

    /** Whether a modifier or a symbol is cased, and part of a word, has changed between versions. */
    private static boolean isPlainLetter(int ch) {
        int type = Character.getType(ch);
        return type == Character.LOWERCASE_LETTER
                || type == Character.UPPERCASE_LETTER
                || type == Character.TITLECASE_LETTER;
    }

    /** Returns whether some answer changes by more than its letters when the mark and its capital lose their case. */
    private static boolean readsCase(Claim claim) {
        Respelling uncased = new Respelling(Str.of('中'), Str.of('国'), Str.of(Sketches.RIVAL));
        return Stream.concat(
                        claim.characterSketches().all(), claim.pool().stream().limit(SKETCHES_TO_TELL))
                .filter(Probe::isDemanded)
                .anyMatch(probe -> {
                    Probe other = new Probe(claim, uncased.applyTo(probe.call()));
                    boolean isBytes = probe.datum() instanceof Data.Bytes;
                    return !isBytes
                            && (!other.isDemanded() || !renamed(other.datum()).equals(probe.datum()));
                });
    }

    private static Object renamed(Object datum) {
        IntUnaryOperator back = ch -> ch == '中' ? Sketches.MARK : ch == '国' ? Sketches.CAPITAL_MARK : ch;
        if (datum instanceof List<?> list) {
            return list.stream().map(AllCharacters::renamed).toList();
        }
        if (datum instanceof Datum.Vector vector) {
            return new Datum.Vector((List<?>) renamed(vector.items()));
        }
        if (datum instanceof Datum.Char ch) {
            return new Datum.Char(back.applyAsInt(ch.scalar()));
        }
        return datum instanceof Str str ? Str.of(str.chars().map(back).toArray()) : datum;
    }

    /** Whatever maps, compares or encodes gets all that is assigned, and a codec the rest too. */
    private Stream<Case> restOfUnicode() {
        if (!goesThroughUnicode()) {
            return Stream.of();
        }
        return sketches.leanest().stream()
                .filter(probe -> claim.signature().procedure().contains("compare")
                        || probe.call().arguments().stream()
                                .noneMatch(argument -> Features.isCallback(probe.call(), argument)))
                .flatMap(probe -> {
                    boolean encodes = probe.datum() instanceof Data.Bytes
                            || Range.allOf(probe.call()).stream()
                                    .anyMatch(range ->
                                            range.string().holder().name().startsWith("UTF"));
                    boolean compares = !sketches.rivalrous.isEmpty()
                            && Range.allOf(probe.call()).size() > 1;
                    Stream<Str> chars = encodes
                            ? Stream.of(reach.repertoire().cased(), Repertoire.uncased(), Repertoire.unsettled())
                            : compares || readsCase
                                    ? Stream.of(
                                            Repertoire.uncased(),
                                            readsCase
                                                    ? Str.of()
                                                    : reach.repertoire().cased())
                                    : Stream.of();
                    return chars.flatMap(all -> chunks(all, UNICODE_WORD_CHARS))
                            .map(word ->
                                    new Case(claim, probe.call(), new Respelling(word, word, Str.of(Sketches.RIVAL))));
                });
    }

    private boolean goesThroughUnicode() {
        return reach.isJava() && reach.mostChars() > WORDS_IN_A_STRING * UNICODE_WORD_CHARS;
    }

    private int wordChars(Call call) {
        boolean isSpliced = call.parts().keySet().stream()
                .anyMatch(variable ->
                        Features.isSpliced(call, variable) && call.parts().get(variable) instanceof Part.Chars);
        // A subject that is kept to short strings may take quadratic time on each word.
        int most = reach.mostChars() < Sizes.HUGE ? SHORT_WORD_CHARS : WORD_CHARS;
        return Math.min(most, (isSpliced ? reach.mostArguments() : reach.mostChars()) / WORDS_IN_A_STRING);
    }

    private static Str only(Str chars, IntPredicate kept) {
        return Str.of(chars.chars().filter(kept).toArray());
    }

    private static Stream<Str> chunks(Str chars, int length) {
        return IntStream.iterate(0, start -> start < chars.length(), start -> start + length)
                .mapToObj(start -> chars.slice(start, Math.min(chars.length(), start + length)));
    }
}
