package dev.srfistrings.conformance.cases;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.srfistrings.conformance.scheme.Str;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The characters of which a subject is expected to know the case and the class. */
enum Repertoire {
    /** Of 2006, the oldest that R6RS allows. */
    UNICODE_5("5.0"),
    /** That of JDK 17, the oldest that runs a backend. */
    UNICODE_13("13.0");

    /** Unicode's White_Space. */
    static final Str WHITESPACE = ranges("9-D 20 85 A0 1680 2000-200A 2028 2029 202F 205F 3000");

    /** Both sides of each edge of Latin-1, UTF-8 and UTF-16, and the ends and the middle of each plane. */
    static final Str EDGES = ranges(
                    "0 7F 80 FF 100 7FF 800 FFF 1000 7FFF 8000 CFFF D000 D7FF E000 FFFD-FFFF 103FF 10400")
            .plus(Str.of(IntStream.rangeClosed(1, 16)
                    .flatMap(plane -> IntStream.of(0, 0x8123, 0xFFFF).map(low -> (plane << 16) + low))
                    .filter(ch -> ch != 0x18123)
                    .toArray()));

    /** No whitespace, though a library's idea of a blank, or the low bits of one, may take them for it. */
    static final Str NEAR_BLANKS = ranges(
            "109 10A 10D 120 185 1A0 34F 115F 1160 1361 167F 1681 17B4 1FFF 200C-200F 2020 2027 202A-202E 2030 205E"
                    + " 2060-2063 2420 2423 2800 2FFF 3001 3020 303F 3164 FEFF FFA0 10009 10020 100A0 12003 13000 E0020");

    /** Some spec leaves what becomes of these open, or lets it depend on their neighbours, so they are tried alone. */
    private static final Str LONERS = WHITESPACE.plus(ranges("130 131 3A3 180E 200B FEFF"));

    /** Ideographs and syllables are most of Unicode, and come in long runs of one class. */
    private static final int LETTERS_FOR_A_SAMPLE = 31;

    private static final int PRIVATE_PLANES = 0xF0000;

    /** These two became cased after Unicode 13. */
    private static final Str NEWLY_CASED = ranges("10FC AB69");

    private static final Map<Repertoire, Str> CASED = new ConcurrentHashMap<>();

    private final String version;

    Repertoire(String version) {
        this.version = version;
    }

    /** Returns the cased characters whose mappings have not changed since this version, if they can be in a word. */
    Str cased() {
        return CASED.computeIfAbsent(this, absent -> sociable(table("cased-since-" + version + ".txt")));
    }

    /** Returns {@code chars} without those that would leave the answer for a whole word open. */
    static Str sociable(Str chars) {
        BitSet loners = setOf(LONERS);
        return Str.of(chars.chars().filter(ch -> !loners.get(ch)).toArray());
    }

    /** Returns every character that is assigned and has never had a case, but for the two private planes. */
    static Str uncased() {
        return Everything.UNCASED;
    }

    /** Returns those of {@link #uncased} to try singly. Marks are left out, since ever more of them count as letters. */
    static Str classified() {
        return Everything.CLASSIFIED;
    }

    /** Returns every scalar value that {@link #uncased} and {@link #cased} leave out, whose case may change. */
    static Str unsettled() {
        return Everything.UNSETTLED;
    }

    /** Only Java backends need these. */
    private static final class Everything {
        static final Str UNCASED;
        static final Str UNSETTLED;
        static final Str CLASSIFIED;

        static {
            BitSet newlyCased = setOf(NEWLY_CASED);
            UNCASED = sociable(scalars(
                    ch -> Character.isDefined(ch) && ch < PRIVATE_PLANES && !isCased(ch) && !newlyCased.get(ch)));
            BitSet settled = setOf(UNCASED.plus(UNICODE_13.cased()));
            UNSETTLED = sociable(scalars(ch -> !settled.get(ch)));
            Set<Byte> leftOut =
                    Set.of(Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK, Character.PRIVATE_USE);
            CLASSIFIED = Str.of(UNCASED.chars()
                    .filter(ch -> !leftOut.contains((byte) Character.getType(ch)))
                    .filter(ch -> Character.getType(ch) != Character.OTHER_LETTER || ch % LETTERS_FOR_A_SAMPLE == 0)
                    .toArray());
        }

        private Everything() {}
    }

    private static Str scalars(IntPredicate wanted) {
        return Str.of(IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(ch -> (ch < Character.MIN_SURROGATE || ch > Character.MAX_SURROGATE) && wanted.test(ch))
                .toArray());
    }

    private static boolean isCased(int ch) {
        return Character.isLowerCase(ch) || Character.isUpperCase(ch) || Character.isTitleCase(ch);
    }

    private static BitSet setOf(Str chars) {
        BitSet set = new BitSet();
        chars.chars().forEach(set::set);
        return set;
    }

    private static Str table(String name) {
        try (InputStream stream = Repertoire.class.getResourceAsStream(name)) {
            return ranges(new String(Objects.requireNonNull(stream, name).readAllBytes(), UTF_8).replaceAll("#.*", ""));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Reads hexadecimal code points and ranges of them, such as {@code 9-D 20}. */
    static Str ranges(String written) {
        return Str.of(Arrays.stream(written.strip().split("\\s+"))
                .map(range -> range.split("-"))
                .flatMapToInt(ends -> IntStream.rangeClosed(
                        Integer.parseInt(ends[0], 16), Integer.parseInt(ends[ends.length - 1], 16)))
                .toArray());
    }
}
