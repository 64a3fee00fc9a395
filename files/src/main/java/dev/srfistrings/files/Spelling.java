package dev.srfistrings.files;

import java.lang.Character.UnicodeScript;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * How unlike writing a reading is. The unit is surprise, minus the natural logarithm of a rough likelihood, so it adds
 * up over the characters. ASCII is the same in every reading, and counts only as a neighbour.
 */
final class Spelling {
    private static final double SLIGHT = 0.1;
    private static final double UNUSUAL = 1.5;
    private static final double PUNCTUATION = 3;
    private static final double ODD = 3.5;
    private static final double MISTAKE = 5;
    private static final double RARE_SIGN = 7;
    private static final double NO_CHARACTER = 20;

    private static final String WITHIN_WORDS = "’´–—…·\u00A0\u00AD\u200C\u200E\u200F";
    private static final String BESIDE_WORDS = "‘“”„‚«»•€£°©®™§№¡¿،؛؟";
    private static final String AFTER_NUMBERS = "ºª²³¹½¼¾×µ±÷¢¥¶†";
    private static final String WORD_ENDINGS = "ςךםןףץةى";
    private static final String NEVER_INITIAL = "ςךםןףץةىьыъğąęěůßð";

    /** These tell è from č, æ from ć, ã from ă and ľ from ž, which share their bytes. */
    private static final Map<Character, String> SELDOM_FOLLOWED_BY =
            Map.of('è', "aeiouk", 'æ', "aeiou", 'ã', " .,cdlmnprtuz", 'ľ', "eiíá");

    private Spelling() {}

    /** Judges the reading as the language that suits it best. */
    static double surprise(String reading, List<Alphabet> alphabets) {
        double inContext = 0;
        double[] inAlphabet = new double[alphabets.size()];
        String padded = " " + reading + " ";
        for (int i = 1; i <= reading.length(); i++) {
            char ch = padded.charAt(i);
            if (ch < 0x80) {
                continue;
            }
            char before = padded.charAt(i - 1);
            char after = padded.charAt(i + 1);
            if (isVowelPoint(ch)) {
                inContext += PUNCTUATION + (before >= 0x80 && isLetter(before) ? 0 : MISTAKE);
            } else if (isLetter(ch)) {
                inContext += ofCase(before, ch, after) + ofScript(before, ch, after) + ofPlace(before, ch, after);
                for (int language = 0; language < inAlphabet.length; language++) {
                    inAlphabet[language] += alphabets.get(language).surprise(ch);
                }
            } else {
                inContext += ofSign(before, ch, after);
            }
        }
        return inContext + Arrays.stream(inAlphabet).min().orElseThrow();
    }

    private static double ofCase(char before, char letter, char after) {
        if (!Character.isUpperCase(letter)) {
            return before < 0x80 || !Character.isUpperCase(before) || !Character.isUpperCase(after) ? 0 : MISTAKE;
        }
        if (Character.isLowerCase(before)) {
            return MISTAKE;
        }
        if (Character.isUpperCase(before)) {
            return Character.isLowerCase(after) ? MISTAKE : SLIGHT;
        }
        return UNUSUAL;
    }

    /** Accents come singly among plain letters, and the letters of other scripts keep to themselves. */
    private static double ofScript(char before, char letter, char after) {
        boolean isAlone = !isLetter(before) && !isLetter(after);
        if (UnicodeScript.of(letter) == UnicodeScript.LATIN) {
            if (isAlone) {
                return letter > 'ÿ' ? ODD : 0; // Only the western ones, such as à and è, are words.
            }
            boolean followsAccent = before >= 0x80 && isLetter(before);
            return followsAccent ? (after >= 0x80 && isLetter(after) ? MISTAKE : UNUSUAL) : 0;
        }
        return (isAsciiLetter(before) || isAsciiLetter(after) ? MISTAKE : 0) + (isAlone ? UNUSUAL : 0);
    }

    private static double ofPlace(char before, char letter, char after) {
        if (SELDOM_FOLLOWED_BY.getOrDefault(Character.toLowerCase(letter), "").indexOf(Character.toLowerCase(after))
                >= 0) {
            return ODD;
        }
        boolean endsTooSoon = WORD_ENDINGS.indexOf(letter) >= 0 && Character.isLetter(after);
        boolean needsLetter = NEVER_INITIAL.indexOf(letter) >= 0 || isMark(letter);
        return endsTooSoon || (needsLetter && !isLetter(before)) ? MISTAKE : 0;
    }

    private static double ofSign(char before, char sign, char after) {
        if (sign == '\uFFFD' || Character.isISOControl(sign)) {
            return NO_CHARACTER;
        }
        if (sign == before && !Character.isLetter(after)) {
            return UNUSUAL; // A rule, or a frame.
        }
        if (WITHIN_WORDS.indexOf(sign) >= 0) {
            // ISO-8859-7 has an apostrophe where windows-1253 has Ά.
            return PUNCTUATION + (sign == '’' && !isLetter(before) && after >= 0x80 && isLetter(after) ? RARE_SIGN : 0);
        }
        double splitsWord = isLetter(before) && isLetter(after) ? MISTAKE : 0;
        if (BESIDE_WORDS.indexOf(sign) >= 0) {
            boolean precedesWord = "©®™£€§".indexOf(sign) >= 0 && Character.isLowerCase(after);
            return PUNCTUATION + (precedesWord ? MISTAKE : splitsWord);
        }
        if (sign == 'º' && Character.toLowerCase(before) == 'n' && !isLetter(after)) {
            return SLIGHT; // Nº
        }
        if (AFTER_NUMBERS.indexOf(sign) >= 0) {
            boolean startsWord = sign != 'µ' && isLetter(after);
            return PUNCTUATION + (Character.isDigit(before) ? 0 : UNUSUAL + (startsWord ? MISTAKE : splitsWord));
        }
        return RARE_SIGN + (isLetter(before) || isLetter(after) ? MISTAKE : 0);
    }

    private static boolean isLetter(char ch) {
        return (Character.isLetter(ch) && AFTER_NUMBERS.indexOf(ch) < 0) || isMark(ch);
    }

    private static boolean isMark(char ch) {
        return Character.getType(ch) == Character.NON_SPACING_MARK;
    }

    /** Hebrew and Arabic have these on nearly every letter or on none, so they have no rank in an alphabet. */
    private static boolean isVowelPoint(char ch) {
        return isMark(ch) && UnicodeScript.of(ch) != UnicodeScript.THAI;
    }

    private static boolean isAsciiLetter(char ch) {
        return ch < 0x80 && Character.isLetter(ch);
    }
}
