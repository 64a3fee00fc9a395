package dev.srfistrings.bench.workloads;

import com.ibm.icu.lang.UCharacter;
import dev.srfistrings.bench.inputs.BuiltIn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A program for {@link InterpreterProgram}, with one statement for each word of a text, and what it must print.
 *
 * @param constants the text's words, one for each time that it occurs, and then a separator
 */
@SuppressWarnings("ArrayRecordComponent") // It is only read, and by the loop that is timed.
record Bytecode(int[] code, List<String> constants, List<String> printed) {
    /** Pushes the constant that the next number names. */
    static final int CONSTANT = 0;
    /** Pushes the next number. */
    static final int INTEGER = 1;
    /** Adds one to the table's count for a string, and gives the count. */
    static final int COUNT = 2;

    static final int FORMAT = 3;
    static final int APPEND = 4;
    static final int EQUAL = 5;
    static final int LESS = 6;
    static final int LENGTH = 7;
    static final int REF = 8;
    static final int SLICE = 9;
    static final int UPCASE = 10;
    static final int PRINT = 11;

    static Bytecode compile(Prose prose) {
        Compiler compiler = new Compiler(prose.words());
        Random random = new Random(BuiltIn.SEED);
        for (int place = 0; place < prose.words().size(); place++) {
            compiler.statement(place, random);
        }
        List<String> constants = new ArrayList<>(prose.words());
        constants.add(Compiler.SEPARATOR);
        return new Bytecode(compiler.code.build().toArray(), constants, compiler.printed);
    }

    /** It is the model too: it works out each statement's value as it writes the statement. */
    private static final class Compiler {
        private static final String SEPARATOR = ": ";
        private static final int KINDS_OF_STATEMENT = 8;

        private final List<String> words;
        private final IntStream.Builder code = IntStream.builder();
        private final List<String> printed = new ArrayList<>();
        private final Map<String, Integer> counts = new HashMap<>();

        Compiler(List<String> words) {
            this.words = words;
        }

        void statement(int place, Random random) {
            String word = words.get(place);
            int[] characters = word.codePoints().toArray();
            int index = random.nextInt(characters.length);
            int earlier = Math.max(0, place - 1 - random.nextInt(KINDS_OF_STATEMENT));
            switch (random.nextInt(KINDS_OF_STATEMENT)) {
                case 0 ->
                    print(
                            word + SEPARATOR + count(word),
                            CONSTANT,
                            place,
                            CONSTANT,
                            words.size(),
                            APPEND,
                            CONSTANT,
                            place,
                            COUNT,
                            FORMAT,
                            APPEND);
                case 1 -> print(word.equals(words.get(earlier)), CONSTANT, place, CONSTANT, earlier, EQUAL);
                case 2 -> less(place, earlier);
                case 3 -> print(characters[index], CONSTANT, place, INTEGER, index, REF);
                case 4 ->
                    print(
                            count(new String(characters, index, characters.length - index)),
                            CONSTANT,
                            place,
                            INTEGER,
                            index,
                            CONSTANT,
                            place,
                            LENGTH,
                            SLICE,
                            COUNT);
                case 5 -> upcase(place);
                case 6 -> print(count(words.get(earlier) + word), CONSTANT, earlier, CONSTANT, place, APPEND, COUNT);
                default -> lookUp(place);
            }
        }

        /** Where UTF-16 order is not that of the characters, no one answer is right. */
        private void less(int place, int earlier) {
            String word = words.get(place);
            String other = words.get(earlier);
            boolean isLess = Arrays.compare(
                            word.codePoints().toArray(), other.codePoints().toArray())
                    < 0;
            if (isLess == (word.compareTo(other) < 0)) {
                print(isLess, CONSTANT, place, CONSTANT, earlier, LESS);
            } else {
                lookUp(place);
            }
        }

        /** Nor is one where the JDK's older Unicode differs. */
        private void upcase(int place) {
            String upper = UCharacter.toUpperCase(Locale.ROOT, words.get(place));
            if (upper.equals(words.get(place).toUpperCase(Locale.ROOT))) {
                print(upper, CONSTANT, place, UPCASE);
            } else {
                lookUp(place);
            }
        }

        private void lookUp(int place) {
            print(count(words.get(place)), CONSTANT, place, COUNT);
        }

        private int count(String key) {
            return counts.merge(key, 1, Integer::sum);
        }

        private void print(Object value, int... expression) {
            Arrays.stream(expression).forEach(code);
            code.add(PRINT);
            printed.add(value.toString());
        }
    }
}
