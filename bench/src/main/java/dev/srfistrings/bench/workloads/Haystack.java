package dev.srfistrings.bench.workloads;

import dev.srfistrings.bench.inputs.BuiltIn;
import java.util.Arrays;
import java.util.Random;

/** A text into whose end a needle has been written, so that it first occurs at {@code index}. */
record Haystack(String text, String needle, int index) {
    private static final int PHRASE_CHARACTERS = 16;
    private static final int PHRASE_ATTEMPTS = 16;

    /** Plants one character that is like the text's own, and no wider. */
    static Haystack withCharacter(int[] characters) {
        return withRareEnd(characters, new int[1]);
    }

    /** Plants a phrase that joins two pieces of the text, so that near misses occur as in a real search. */
    static Haystack withPhrase(int[] characters) {
        int[] phrase = new int[Math.max(1, Math.min(PHRASE_CHARACTERS, characters.length / 4))];
        int half = phrase.length / 2;
        int starts = characters.length - phrase.length + 1;
        Random random = new Random(BuiltIn.SEED);
        for (int attempt = 0; attempt < PHRASE_ATTEMPTS; attempt++) {
            System.arraycopy(characters, random.nextInt(starts), phrase, 0, half);
            System.arraycopy(characters, random.nextInt(starts), phrase, half, phrase.length - half);
            int[] planted = characters.clone();
            Haystack haystack = plant(planted, phrase);
            if (firstIndex(planted, phrase) == haystack.index) {
                return haystack;
            }
        }
        return withRareEnd(characters, phrase);
    }

    /** Returns the median of a sample of the characters. */
    static int typical(int[] characters) {
        int[] sample = Arrays.stream(Scatter.positions(characters.length))
                .limit(255)
                .map(position -> characters[position])
                .sorted()
                .toArray();
        return sample[sample.length / 2];
    }

    /** Ends the phrase with a character that then occurs nowhere else. */
    private static Haystack withRareEnd(int[] characters, int[] phrase) {
        int rare = rarest(characters);
        int[] needle = without(phrase, rare);
        needle[needle.length - 1] = rare;
        return plant(without(characters, rare), needle);
    }

    /** Keeps below U+D800, where every subject has a fast search, and within ASCII or Latin-1 if the text does. */
    private static int rarest(int[] characters) {
        int[] counts = new int[Character.MIN_SURROGATE];
        int widest = 0;
        for (int ch : characters) {
            widest = Math.max(widest, ch);
            if (ch < counts.length) {
                counts[ch]++;
            }
        }
        int end = widest < 0x80 ? 0x80 : widest < 0x100 ? 0x100 : counts.length;
        int typical = typical(characters);
        int best = '!';
        for (int ch = best; ch < end; ch++) {
            int order = Integer.compare(counts[ch], counts[best]);
            if (order < 0 || (order == 0 && Math.abs(ch - typical) < Math.abs(best - typical))) {
                best = ch;
            }
        }
        return best;
    }

    private static int[] without(int[] characters, int unwanted) {
        int[] rest = characters.clone();
        for (int index = 0; index < rest.length; index++) {
            if (rest[index] == unwanted) {
                rest[index] = ' ';
            }
        }
        return rest;
    }

    private static Haystack plant(int[] characters, int[] needle) {
        int index = characters.length - needle.length - Math.min(4, characters.length / 8);
        System.arraycopy(needle, 0, characters, index, needle.length);
        return new Haystack(new String(characters, 0, characters.length), new String(needle, 0, needle.length), index);
    }

    private static int firstIndex(int[] characters, int[] needle) {
        for (int start = 0; start + needle.length <= characters.length; start++) {
            if (characters[start] == needle[0]
                    && Arrays.equals(characters, start, start + needle.length, needle, 0, needle.length)) {
                return start;
            }
        }
        return -1;
    }
}
