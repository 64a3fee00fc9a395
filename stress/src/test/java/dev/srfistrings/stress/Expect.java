package dev.srfistrings.stress;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.api.Textual;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Holds a textual to the characters that it should have. */
public final class Expect {
    private Expect() {}

    /** Reads in every way, since the right storage may still have a wrong index. */
    public static void characters(int[] expected, Textual actual) {
        assertEquals(expected.length, actual.length(), "length");
        int[] byIndex = new int[expected.length];
        Arrays.setAll(byIndex, actual::ref);
        assertArrayEquals(expected, byIndex, "ref");
        IntStream.Builder visited = IntStream.builder();
        actual.forEach(visited);
        assertArrayEquals(expected, visited.build().toArray(), "forEach");
        assertArrayEquals(expected, actual.toCodePoints(0, expected.length), "toCodePoints");
        assertEquals(new String(expected, 0, expected.length), actual.toString(), "toString");
    }
}
