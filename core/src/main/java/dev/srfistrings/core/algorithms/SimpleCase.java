package dev.srfistrings.core.algorithms;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import java.util.function.IntUnaryOperator;

/** Unicode's one-to-one case mappings, which SRFI 13 uses. */
public final class SimpleCase {
    private SimpleCase() {}

    public static int upcase(int ch) {
        return UCharacter.toUpperCase(ch);
    }

    public static int downcase(int ch) {
        return UCharacter.toLowerCase(ch);
    }

    /** SRFI 13's formula, which is not quite Unicode's simple folding. */
    public static int fold(int ch) {
        return downcase(upcase(ch));
    }

    /** Returns a mapper for one string, to be given its characters in order. */
    public static IntUnaryOperator titlecaser() {
        return new IntUnaryOperator() {
            private boolean afterCased;

            @Override
            public int applyAsInt(int ch) {
                int mapped = afterCased ? downcase(ch) : UCharacter.toTitleCase(ch);
                afterCased = UCharacter.hasBinaryProperty(ch, UProperty.CASED);
                return mapped;
            }
        };
    }
}
