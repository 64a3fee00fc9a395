package dev.srfistrings.bench.workloads;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.srfistrings.bench.inputs.BuiltIn;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** Chooses what is sought in a text: things of many lengths and frequencies, the same for every subject. */
final class Needles {
    private static final int[] PHRASE_CHARACTERS = {2, 3, 4, 6, 8, 12, 16, 24, 40, 64};
    private static final int[] CHARACTERS_PER_HIT = {100, 1_000, 10_000, 100_000};
    private static final int LEAST_WORD_CHARACTERS = 3;
    private static final int DRAWN_WORDS = 21;
    private static final int RANK_FACTOR = 4;

    private Needles() {}

    /** Cuts phrases from anywhere in the text. The short ones hit often, and the long ones once. */
    static List<String> phrases(int[] characters) {
        Random random = new Random(BuiltIn.SEED);
        return Arrays.stream(PHRASE_CHARACTERS)
                .map(length -> Math.min(length, characters.length))
                .mapToObj(length -> new String(characters, random.nextInt(characters.length - length + 1), length))
                .toList();
    }

    /**
     * Returns characters from common to rare; in a short text a rare one is absent. They keep below U+D800, where every
     * subject has a fast search, and within ASCII or Latin-1 if the text does.
     */
    static int[] characters(int[] characters) {
        int widest = Arrays.stream(characters).max().orElseThrow();
        int[] counts = new int[widest < 0x80 ? 0x80 : widest < 0x100 ? 0x100 : Character.MIN_SURROGATE];
        Arrays.stream(characters).filter(ch -> ch < counts.length).forEach(ch -> counts[ch]++);
        int typical = typical(characters);
        return Arrays.stream(CHARACTERS_PER_HIT)
                .map(gap -> nearest(counts, (double) characters.length / gap, typical))
                .toArray();
    }

    /** Returns the character whose count is nearest to the wanted one, and of those the one most like the text's own. */
    private static int nearest(int[] counts, double wanted, int typical) {
        int best = '!';
        for (int ch = best; ch < counts.length; ch++) {
            int order = Double.compare(Math.abs(counts[ch] - wanted), Math.abs(counts[best] - wanted));
            if (order < 0 || (order == 0 && Math.abs(ch - typical) < Math.abs(best - typical))) {
                best = ch;
            }
        }
        return best;
    }

    /** Returns the median of a sample of the characters. */
    static int typical(int[] characters) {
        int[] sample = new Random(BuiltIn.SEED)
                .ints(255, 0, characters.length)
                .map(position -> characters[position])
                .sorted()
                .toArray();
        return sample[sample.length / 2];
    }

    /** Draws words from the running text, so that common ones come up as often as they do there. */
    static List<String> drawnWords(Prose prose) {
        List<String> words = prose.wordsOfAtLeast(LEAST_WORD_CHARACTERS);
        return new Random(BuiltIn.SEED)
                .ints(DRAWN_WORDS, 0, words.size())
                .mapToObj(words::get)
                .toList();
    }

    /** Returns the commonest word, the 4th, the 16th and so on. */
    static List<String> wordsByRank(Prose prose) {
        List<String> ranked = prose.wordsOfAtLeast(LEAST_WORD_CHARACTERS).stream()
                .collect(groupingBy(word -> word, LinkedHashMap::new, counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
        return IntStream.iterate(1, rank -> rank <= ranked.size(), rank -> rank * RANK_FACTOR)
                .mapToObj(rank -> ranked.get(rank - 1))
                .toList();
    }
}
