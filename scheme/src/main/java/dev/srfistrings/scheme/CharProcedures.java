package dev.srfistrings.scheme;

import dev.srfistrings.api.CharSet;
import gnu.text.Char;
import java.util.function.IntPredicate;

/** The procedures on characters for which Kawa's answer is not always R7RS's. */
final class CharProcedures {
    /** The dotted capital I and the dotless small i fold only in Turkish. */
    private static final String UNFOLDED = "İı";

    private CharProcedures() {}

    static void define(Definitions all) {
        all.define("char-whitespace?", 1, 1, given -> CharSet.UNICODE_WHITESPACE.test(scalar(given, 0)));
        all.define("char-alphabetic?", 1, 1, given -> Character.isAlphabetic(scalar(given, 0)));
        all.define("char-foldcase", 1, 1, given -> KawaHost.character(fold(scalar(given, 0))));
        defineFoldedOrder(all, "char-ci=?", difference -> difference == 0);
        defineFoldedOrder(all, "char-ci<?", difference -> difference < 0);
        defineFoldedOrder(all, "char-ci>?", difference -> difference > 0);
        defineFoldedOrder(all, "char-ci<=?", difference -> difference <= 0);
        defineFoldedOrder(all, "char-ci>=?", difference -> difference >= 0);
    }

    private static void defineFoldedOrder(Definitions all, String name, IntPredicate isInOrder) {
        all.define(name, 2, Definitions.ANY, given -> {
            boolean holds = true;
            for (int index = 1; index < given.count(); index++) {
                holds &= isInOrder.test(fold(scalar(given, index - 1)) - fold(scalar(given, index)));
            }
            return holds;
        });
    }

    /** Is Unicode's simple case folding, which goes to lower case in every script but Cherokee. */
    private static int fold(int ch) {
        if (UNFOLDED.indexOf(ch) >= 0) {
            return ch;
        }
        int upper = Character.toUpperCase(ch);
        return Character.UnicodeScript.of(upper) == Character.UnicodeScript.CHEROKEE
                ? upper
                : Character.toLowerCase(upper);
    }

    private static int scalar(Arguments given, int index) {
        return given.get(index, Char.class, "a character").intValue();
    }
}
