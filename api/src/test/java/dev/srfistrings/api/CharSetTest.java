package dev.srfistrings.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CharSetTest {
    private static final int LIMIT = 0x110000;

    @Test
    void setOperationsAgreeWithABitSet() {
        SplittableRandom random = new SplittableRandom(14);
        for (int trial = 0; trial < 20; trial++) {
            BitSet first = new BitSet();
            BitSet second = new BitSet();
            CharSet firstSet = randomSet(random, first);
            CharSet secondSet = randomSet(random, second);

            assertMembers(ch -> first.get(ch) || second.get(ch), firstSet.union(secondSet));
            assertMembers(ch -> first.get(ch) && second.get(ch), firstSet.intersection(secondSet));
            assertMembers(ch -> !first.get(ch), firstSet.negate());
        }
    }

    /** Ranges gather round the edges: zero, the surrogates and the last character. */
    private static CharSet randomSet(SplittableRandom random, BitSet members) {
        int[] anchors = {0, 0xD7F0, 0xDFF0, LIMIT - 16};
        int[] bounds = new int[12];
        for (int slot = 0; slot < bounds.length; slot += 2) {
            bounds[slot] = anchors[random.nextInt(anchors.length)] + random.nextInt(16);
            bounds[slot + 1] = Math.min(LIMIT, bounds[slot] + random.nextInt(20));
            members.set(bounds[slot], bounds[slot + 1]);
        }
        return CharSet.ofRanges(bounds);
    }

    private static void assertMembers(IntPredicate expected, CharSet set) {
        int[] members = IntStream.range(0, LIMIT)
                .filter(ch -> (ch < 0xD800 || ch > 0xDFFF) && expected.test(ch))
                .toArray();
        assertArrayEquals(members, set.codePoints().toArray());
        assertArrayEquals(members, IntStream.range(0, LIMIT).filter(set).toArray());
    }

    @Test
    void equalityGoesByMembers() {
        assertEquals(CharSet.ofRanges('a', 'd'), CharSet.of('c', 'a', 'b', 'a'));
        assertEquals(CharSet.FULL, CharSet.EMPTY.negate());
        assertEquals('x', CharSet.of('x', 'x').onlyChar());
        assertEquals(-1, CharSet.of('x', 'y').onlyChar());
    }

    @Test
    void refusesWhatIsNotACharacterOrARange() {
        assertThrows(IllegalArgumentException.class, () -> CharSet.of(0xD800));
        assertThrows(IllegalArgumentException.class, () -> CharSet.ofRanges(5, 4));
        assertThrows(IllegalArgumentException.class, () -> CharSet.ofRanges(0, LIMIT + 1));
        assertThrows(IllegalArgumentException.class, () -> CharSet.ofRanges(1));
    }
}
