package dev.srfistrings.bench.workloads;

import java.util.Arrays;

/** A subject's answer differs from the model's. */
public final class WrongAnswer extends RuntimeException {
    private static final long serialVersionUID = 1;

    WrongAnswer(String message) {
        super(message);
    }

    static void check(String what, long expected, long actual) {
        if (expected != actual) {
            throw new WrongAnswer(what + " is " + actual + ", and should be " + expected);
        }
    }

    static void check(String what, String expected, String actual) {
        if (!expected.equals(actual)) {
            check(what, expected.codePoints().toArray(), actual.codePoints().toArray());
        }
    }

    static void check(String what, int[] expected, int[] actual) {
        int index = Arrays.mismatch(expected, actual);
        if (index >= 0) {
            throw new WrongAnswer(what + " has " + describe(actual, index) + " at " + index + ", and should have "
                    + describe(expected, index));
        }
    }

    private static String describe(int[] characters, int index) {
        return index < characters.length ? "U+%04X".formatted(characters[index]) : "its end";
    }
}
