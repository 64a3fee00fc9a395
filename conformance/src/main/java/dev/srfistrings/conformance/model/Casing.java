package dev.srfistrings.conformance.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Case mapping. It takes single characters' mappings from the JDK and applies the rules of context itself. It is right
 * for the characters that checks use, whose mappings are as old as Unicode 5, and claims nothing of others.
 */
final class Casing {
    private static final int SIGMA = 0x3A3;
    private static final int FINAL_SIGMA = 0x3C2;
    private static final int DOTTED_I = 0x130;
    private static final int DOTLESS_I = 0x131;

    private Casing() {}

    static void define(Definitions model) {
        model.add("string-upcase", args -> args.edition.hasTexts() ? upcase(args.chars(0)) : oneToOneUp(args));
        model.add("string-downcase", args -> args.edition.hasTexts() ? downcase(args) : oneToOneDown(args));
        model.add("string-titlecase", args -> args.edition.hasTexts() ? titlecase(args) : oneToOneTitle(args));
        model.add("string-foldcase", args -> fold(args.chars(0)));
    }

    static int[] oneToOneUp(Args args) {
        return Arrays.stream(args.range(0, 1).chars())
                .map(Character::toUpperCase)
                .toArray();
    }

    static int[] oneToOneDown(Args args) {
        return Arrays.stream(args.range(0, 1).chars())
                .map(Character::toLowerCase)
                .toArray();
    }

    static int[] oneToOneTitle(Args args) {
        int[] chars = args.range(0, 1).chars();
        return IntStream.range(0, chars.length)
                .map(index -> index > 0 && isCased(chars[index - 1])
                        ? Character.toLowerCase(chars[index])
                        : Character.toTitleCase(chars[index]))
                .toArray();
    }

    static int[] foldOneToOne(Args args, int[] chars) {
        int[] folded = new int[chars.length];
        for (int index = 0; index < chars.length; index++) {
            args.leftOpenIf(chars[index] == DOTTED_I || chars[index] == DOTLESS_I);
            folded[index] = Character.toLowerCase(Character.toUpperCase(chars[index]));
        }
        return folded;
    }

    static int[] fold(int[] chars) {
        StringBuilder folded = new StringBuilder();
        for (int ch : chars) {
            if (ch == DOTLESS_I) {
                folded.appendCodePoint(ch);
            } else {
                folded.append(lower(upper(ch)));
            }
        }
        return folded.codePoints().toArray();
    }

    private static int[] upcase(int[] chars) {
        return Arrays.stream(chars).flatMap(ch -> upper(ch).codePoints()).toArray();
    }

    private static int[] downcase(Args args) {
        int[] chars = args.chars(0);
        return IntStream.range(0, chars.length)
                .flatMap(index -> lowerInContext(args, chars, index).codePoints())
                .toArray();
    }

    private static int[] titlecase(Args args) {
        int[] chars = args.chars(0);
        StringBuilder result = new StringBuilder();
        for (int index = 0; index < chars.length; index++) {
            int ch = chars[index];
            args.leftOpenIf(ch != ' ' && !isCased(ch));
            result.append(index > 0 && chars[index - 1] != ' ' ? lowerInContext(args, chars, index) : title(ch));
        }
        return result.codePoints().toArray();
    }

    private static String title(int ch) {
        String upper = upper(ch);
        boolean expands = upper.codePointCount(0, upper.length()) > 1;
        return expands ? upper.charAt(0) + lower(upper.substring(1)) : Character.toString(Character.toTitleCase(ch));
    }

    private static String lowerInContext(Args args, int[] chars, int index) {
        if (chars[index] == SIGMA && meetsCased(chars, index, -1) && !meetsCased(chars, index, 1)) {
            args.leftOpenIf(args.edition.isSrfi140());
            return Character.toString(FINAL_SIGMA);
        }
        return lower(Character.toString(chars[index]));
    }

    private static boolean meetsCased(int[] chars, int from, int step) {
        for (int index = from + step; index >= 0 && index < chars.length; index += step) {
            if (!isCaseIgnorable(chars[index])) {
                return isCased(chars[index]);
            }
        }
        return false;
    }

    private static String upper(int ch) {
        return Character.toString(ch).toUpperCase(Locale.ROOT);
    }

    /** Only for a character or two that hold no sigma after a letter, so that the JDK finds no context. */
    private static String lower(String chars) {
        return chars.toLowerCase(Locale.ROOT);
    }

    private static boolean isCased(int ch) {
        return Character.isLowerCase(ch) || Character.isUpperCase(ch) || Character.isTitleCase(ch);
    }

    private static boolean isCaseIgnorable(int ch) {
        return switch (Character.getType(ch)) {
            case Character.NON_SPACING_MARK, Character.FORMAT, Character.MODIFIER_LETTER, Character.MODIFIER_SYMBOL ->
                true;
            default -> ch == '\'' || ch == '.' || ch == ':';
        };
    }
}
