package dev.srfistrings.api.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class GraphemesTest {
    /** One or two of each class that the rules tell apart. */
    private static final int[] CHARS = {
        'a', '\r', '\n', 0x301, 0x200C, 0x200D, 0xFE0F, 0x1F3FD, 0x1F468, 0x1F1E9, 0x1100, 0x1161, 0xAC00, 0x600, 0x915,
        0x93F, 0x94D
    };

    private int reads;

    private Textual counted(Text text) {
        return new Textual() {
            @Override
            public int length() {
                return text.length();
            }

            @Override
            public int ref(int index) {
                reads++;
                return text.ref(index);
            }
        };
    }

    @Test
    void aStepInARowOfMarkedCharactersReadsOnlyItsNeighbours() {
        for (String cluster : List.of("\u2764\uFE0F", "कि", "α\u0301", "ب\u200D")) {
            Textual row = counted(Literal.of(cluster.repeat(1000)));
            reads = 0;

            assertEquals(List.of(1498, 1502), List.of(row.previousGrapheme(1500), row.nextGrapheme(1500)), cluster);
            assertTrue(reads < 100, reads + " reads among " + cluster);
        }
    }

    @Test
    void stepsFromAnywhereAgreeWithAScanFromTheStart() {
        Random random = new Random(1);
        for (int round = 0; round < 3000; round++) {
            int[] alphabet =
                    random.ints(4, 0, CHARS.length).map(pick -> CHARS[pick]).toArray();
            int[] chars = random.ints(12, 0, alphabet.length)
                    .map(pick -> alphabet[pick])
                    .toArray();
            String string = new String(chars, 0, chars.length);
            TreeSet<Integer> boundaries = new TreeSet<>(List.of(0));
            Pattern.compile("\\X")
                    .matcher(string)
                    .results()
                    .forEach(cluster -> boundaries.add(string.codePointCount(0, cluster.end())));
            Text text = Literal.of(string);
            for (int index = 0; index < chars.length; index++) {
                assertEquals(boundaries.higher(index), text.nextGrapheme(index), string + " at " + index);
                assertEquals(boundaries.floor(index), text.previousGrapheme(index + 1), string + " at " + index);
            }
        }
    }
}
