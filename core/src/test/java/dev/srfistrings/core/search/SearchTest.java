package dev.srfistrings.core.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.FlatBackends;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the search to a plain twin, in every encoding, in runs of every size, and on texts that defeat its filter. */
class SearchTest {
    /** The wide letters share bytes with each other, so matches at unaligned offsets abound. */
    private static final int[][] ALPHABETS = {
        {'a', 'b'}, {'a', 0xE9}, {0x6161, 0x6100, 0x61}, {0x10100, 0x101, 0x1}, {'a', 0x3BB, 0x4E2D, 0x1F600}
    };

    private final SplittableRandom random = new SplittableRandom(13);

    /** Shows its characters in runs of one size, as UTF-8 or each as narrow as it can be. */
    private static final class Chunked extends Storage {
        private final int[] chars;
        private final int runChars;
        private final boolean utf8;

        Chunked(int[] chars, int runChars, boolean utf8) {
            this.chars = chars;
            this.runChars = runChars;
            this.utf8 = utf8;
        }

        @Override
        public int length() {
            return chars.length;
        }

        @Override
        public int at(int index) {
            return chars[index];
        }

        @Override
        public Run run(int start, int end) {
            Run run = Run.of(new String(chars, start, Math.min(end - start, runChars - start % runChars)));
            return run.copyAs(utf8 ? Encoding.UTF8 : run.narrowest());
        }
    }

    @Test
    void findsTheFirstAndLastMatch() {
        for (int trial = 0; trial < 6_000; trial++) {
            int[] alphabet = ALPHABETS[random.nextInt(ALPHABETS.length)];
            int[] text = nearlyPeriodic(
                    alphabet, random.nextInt(1, trial % 100 == 0 ? 50_000 : trial % 5 == 0 ? 2_500 : 600));
            int from = random.nextInt(text.length);
            int[] pattern = Arrays.copyOfRange(
                    text,
                    from,
                    from + 1 + random.nextInt(Math.min(text.length - from, random.nextBoolean() ? 6 : 200)));
            if (random.nextBoolean()) {
                pattern[random.nextInt(pattern.length)] = alphabet[random.nextInt(alphabet.length)];
            }
            int start = random.nextInt(Math.min(text.length, 40));
            int end = random.nextBoolean() ? text.length : random.nextInt(start, text.length + 1);
            int[] matches = IntStream.rangeClosed(start, end - pattern.length)
                    .filter(at -> Arrays.equals(text, at, at + pattern.length, pattern, 0, pattern.length))
                    .toArray();

            Search search = new Search(stored(pattern), 0, pattern.length);
            assertEquals(
                    matches.length == 0 ? -1 : matches[0], search.first(stored(text), start, end), "trial " + trial);
            Storage flatPattern = flat(pattern);
            for (Storage stored : List.of(stored(text), flat(text))) {
                assertEquals(
                        matches.length == 0 ? -1 : matches[0],
                        Phrases.first(stored, start, end, flatPattern, 0, pattern.length),
                        "trial " + trial);
                assertEquals(
                        matches.length == 0 ? -1 : matches[matches.length - 1],
                        Phrases.last(stored, start, end, flatPattern, 0, pattern.length),
                        "trial " + trial);
            }
            assertEquals(
                    matches.length == 0 ? -1 : matches[matches.length - 1],
                    search.last(stored(text), start, end),
                    "trial " + trial);
        }
    }

    @Test
    void findsAWideCharacterAmongOthersThatShareItsBytes() {
        int[] chars = {
            0, 0x61, 0xE9, 0x100, 0x3A9, 0x3E9, 0x6161, 0x4E2D, 0x5E2D, 0x4E6D, 0x10100, 0x1F600, 0x1F640, 0x5F600
        };
        for (int trial = 0; trial < 6_000; trial++) {
            int kinds = random.nextInt(3, chars.length + 1);
            int sought = chars[random.nextInt(kinds)];
            int[] others =
                    Arrays.stream(chars, 0, kinds).filter(ch -> ch != sought).toArray();
            int[] text = random.ints(random.nextInt(1, 500), 0, others.length)
                    .map(slot -> others[slot])
                    .toArray();
            int place = random.nextInt(text.length);
            text[place] = sought;
            int start = random.nextInt(Math.min(text.length, 20));
            int end = random.nextBoolean() ? text.length : random.nextInt(start, text.length + 1);

            assertEquals(
                    start <= place && place < end ? place : -1,
                    CharSearch.first(flat(text), start, end, sought),
                    "trial " + trial);
        }
    }

    @Test
    void goesOnInLinearTimeWhenTheFilterGivesUp() {
        String pattern = "ab".repeat(130) + "ba" + "ab".repeat(100);
        String text = "ab".repeat(5_000) + pattern;
        Run run = Run.of(text);

        assertEquals(BytePattern.GAVE_UP, new BytePattern(Run.of(pattern), Encoding.ASCII).find(run));
        Storage whole = new Chunked(text.codePoints().toArray(), text.length(), false);
        assertEquals(
                10_000,
                new Search(stored(pattern.codePoints().toArray()), 0, pattern.length())
                        .first(whole, 0, whole.length()));
    }

    private Storage flat(int[] chars) {
        return (Storage) (random.nextBoolean() ? FlatBackends.FIXED : FlatBackends.UTF8)
                .srfi135()
                .of(chars);
    }

    private Storage stored(int[] chars) {
        return new Chunked(chars, 1 << random.nextInt(16), random.nextBoolean());
    }

    private int[] nearlyPeriodic(int[] alphabet, int length) {
        int[] unit = random.ints(random.nextInt(1, 5), 0, alphabet.length).toArray();
        int slipOdds = 1 << random.nextInt(10);
        return IntStream.range(0, length)
                .map(index -> alphabet[
                        random.nextInt(slipOdds) == 0 ? random.nextInt(alphabet.length) : unit[index % unit.length]])
                .toArray();
    }
}
