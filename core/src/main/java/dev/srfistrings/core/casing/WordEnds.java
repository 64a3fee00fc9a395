package dev.srfistrings.core.casing;

import dev.srfistrings.core.Storage;
import dev.srfistrings.core.unicode.Trait;

/**
 * Says where a word ends, by those rules of Unicode's annex 29 that can keep two cased characters together. It is given
 * each character in order.
 */
final class WordEnds {
    private static final int ZERO_WIDTH_JOINER = 0x200D;

    /** In Thai and the like only a dictionary finds words. A run that is longer than this is taken to hold the end of one. */
    private static final int MOST_UNSPACED_CHARS_IN_A_WORD = 3;

    private final Storage text;
    private int unspacedChars;
    private int previous = ' ';

    /** The last character that was not attached to another. */
    private int base = ' ';

    /** Whether the base is a mark between two letters or digits, and so holds on to the next. */
    private boolean isBridging;

    WordEnds(Storage text) {
        this.text = text;
    }

    boolean continuesWith(int index, int ch) {
        boolean isJoinedPictograph = previous == ZERO_WIDTH_JOINER && Trait.PICTOGRAPH.holdsFor(ch);
        previous = ch;
        unspacedChars = Trait.UNSPACED.holdsFor(ch) ? unspacedChars + 1 : 0;
        if (unspacedChars > MOST_UNSPACED_CHARS_IN_A_WORD) {
            base = ' ';
            isBridging = false;
            return false;
        }
        if (Trait.ATTACHED.holdsFor(ch)) {
            return true;
        }
        int before = base;
        boolean wasBridging = isBridging;
        base = ch;
        isBridging = bridges(before, ch, index);
        return wasBridging || isBridging || isJoinedPictograph || adjoin(before, ch);
    }

    private static boolean adjoin(int before, int after) {
        if (Trait.KATAKANA.holdsFor(before) || Trait.KATAKANA.holdsFor(after)) {
            return joinsKatakana(before) && joinsKatakana(after);
        }
        return (isOfWord(before) && isOfWord(after)) || (after == '\'' && Trait.HEBREW_LETTER.holdsFor(before));
    }

    private static boolean joinsKatakana(int ch) {
        return Trait.KATAKANA.holdsFor(ch) || Trait.CONNECTOR.holdsFor(ch);
    }

    private static boolean isOfWord(int ch) {
        return Trait.WORD_LETTER.holdsFor(ch) || Trait.NUMERIC.holdsFor(ch) || Trait.CONNECTOR.holdsFor(ch);
    }

    private boolean bridges(int before, int mark, int index) {
        if (mark == '"') {
            return liesBetween(Trait.HEBREW_LETTER, before, index);
        }
        return (Trait.BETWEEN_LETTERS.holdsFor(mark) && liesBetween(Trait.WORD_LETTER, before, index))
                || (Trait.BETWEEN_DIGITS.holdsFor(mark) && liesBetween(Trait.NUMERIC, before, index));
    }

    private boolean liesBetween(Trait trait, int before, int index) {
        if (!trait.holdsFor(before)) {
            return false;
        }
        int next = index + 1;
        while (next < text.length() && Trait.ATTACHED.holdsFor(text.at(next))) {
            next++;
        }
        return next < text.length() && trait.holdsFor(text.at(next));
    }
}
