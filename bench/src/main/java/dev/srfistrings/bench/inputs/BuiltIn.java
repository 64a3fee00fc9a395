package dev.srfistrings.bench.inputs;

import static dev.srfistrings.bench.inputs.Vocabulary.ASTRAL;
import static dev.srfistrings.bench.inputs.Vocabulary.GREEK_AND_CYRILLIC;

import dev.srfistrings.bench.inputs.Vocabulary.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;

/** The inputs that need no file. Each is the same on every run and every JDK. */
public enum BuiltIn {
    ASCII,
    LATIN,
    CJK,
    /** Characters of all four UTF-8 widths, even in the first 16. */
    MIXED,
    /** A trace of someone who types, corrects and moves about. */
    TYPING;

    /** Seeds every input and every scattered position. */
    public static final long SEED = 135;

    private static final int TEXT_SIZE = 1 << 20;
    private static final int WORDS_PER_COMMA = 12;
    private static final int WORDS_PER_NUMBER = 40;
    private static final Map<Vocabulary, Words> WORDS = new ConcurrentHashMap<>();

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isTrace() {
        return this == TYPING;
    }

    /** Returns the size that is measured unless the user names one. */
    public int defaultSize() {
        return isTrace() ? Typist.MOST_TYPED : TEXT_SIZE;
    }

    /** Makes this input with {@code size} characters, at least one. */
    public Input create(int size) {
        String content = switch (this) {
            case ASCII, TYPING -> sentences(size, Vocabulary.ASCII);
            case LATIN -> sentences(size, Vocabulary.LATIN);
            case CJK -> sentences(size, Vocabulary.CJK);
            case MIXED -> sentences(size, ASTRAL, Vocabulary.CJK, GREEK_AND_CYRILLIC, Vocabulary.ASCII);
        };
        TextInput text = new TextInput(id(), content);
        return isTrace() ? Typist.type(text) : text;
    }

    /** Writes a few letters of each vocabulary, and then lines of words that keep to one of them. */
    private static String sentences(int size, Vocabulary... vocabularies) {
        List<Words> choices = Arrays.stream(vocabularies)
                .map(vocabulary -> WORDS.computeIfAbsent(vocabulary, Vocabulary::read))
                .toList();
        Random random = new Random(SEED);
        StringBuilder text = new StringBuilder();
        choices.forEach(words -> text.append(words.opening()).append(' '));
        int count = text.codePointCount(0, text.length());
        while (count < size) {
            Words words = choices.get(random.nextInt(choices.size()));
            for (int left = 4 + random.nextInt(12); left > 0; left--) {
                String word = (random.nextInt(WORDS_PER_NUMBER) == 0
                                ? Integer.toString(random.nextInt(2_000))
                                : words.draw(random))
                        + (left == 1 ? ".\n" : random.nextInt(WORDS_PER_COMMA) == 0 ? ", " : " ");
                text.append(word);
                count += word.codePointCount(0, word.length());
            }
        }
        return text.substring(0, text.offsetByCodePoints(text.length(), size - count));
    }
}
