package dev.srfistrings.core.unicode;

import java.util.function.IntUnaryOperator;

/** Unicode's one-to-one case mappings, which SRFI 13 uses. */
public final class SimpleCase {
    private SimpleCase() {}

    public static int upcase(int ch) {
        return ch + Kinds.TO_UPPER[Kinds.of(ch)];
    }

    public static int downcase(int ch) {
        return ch + Kinds.TO_LOWER[Kinds.of(ch)];
    }

    /** SRFI 13's formula, the lower case of the upper case, which is not quite Unicode's simple folding. */
    public static int fold(int ch) {
        return ch + Kinds.TO_FOLDED[Kinds.of(ch)];
    }

    /** Returns a mapper for one string, to be given its characters in order. */
    public static IntUnaryOperator titlecaser() {
        return new IntUnaryOperator() {
            private boolean afterCased;

            @Override
            public int applyAsInt(int ch) {
                int mapped = afterCased ? downcase(ch) : ch + Kinds.TO_TITLE[Kinds.of(ch)];
                afterCased = Trait.CASED.holdsFor(ch);
                return mapped;
            }
        };
    }
}
