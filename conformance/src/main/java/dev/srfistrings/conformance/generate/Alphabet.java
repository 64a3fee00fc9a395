package dev.srfistrings.conformance.generate;

import dev.srfistrings.conformance.scheme.Str;
import java.util.List;

/**
 * The widest characters of a call; backends have a path for each width. The case and the category of every character
 * here are long settled. Some change their width with their case, and some share their low bits with another.
 */
public enum Alphabet {
    ASCII("abcABIiz09 ,_'\"\\\t\n\r\0\u001C\u007F"),
    LATIN_1("éÉÿßµ×\u0080\u0085\u00A0"),
    BMP("λΣσςǆǅǄſŸšȺⱥ\u212A€中\u6161ﬁ\u0100\u0301\u07FF\u0800\u2003\u3000\uD7FF\uE000\uFEFF\uFF5E\uFFFD\uFFFF"),
    ASTRAL("😀😁𐐀𐐨\uD800\uDC00\uD800\uDC61\uDBFF\uDFFF"),
    /** For {@link Sketches}, and never drawn. */
    SKETCH("zzzyyaZ");

    private final String own;

    Alphabet(String own) {
        this.own = own;
    }

    /** Picks one of the characters that no narrower alphabet has. */
    int pickOwn(Dice dice) {
        int[] chars = own.codePoints().toArray();
        return chars[dice.roll(chars.length)];
    }

    Str letters() {
        return Str.of(own);
    }

    int pick(Dice dice) {
        return values()[dice.roll(List.of(values()).indexOf(this) + 1)].pickOwn(dice);
    }
}
