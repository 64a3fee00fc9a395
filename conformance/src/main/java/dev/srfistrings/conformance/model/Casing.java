package dev.srfistrings.conformance.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Case mapping. It takes single characters' mappings from the JDK and applies the rules of context itself. It is right
 * for the characters that checks use, whose mappings are the same in every JDK, and claims nothing of others.
 */
final class Casing {
    private static final int SIGMA = 0x3A3;
    private static final int FINAL_SIGMA = 0x3C2;
    private static final int DOTTED_I = 0x130;
    private static final int DOTLESS_I = 0x131;
    private static final int FIRST_PLANE_WITHOUT_CASE = 0x20000;
    private static final String CAPITAL_IOTA = "\u0399";
    private static final String IOTA_SUBSCRIPT = "\u0345";

    private static final int FIRST_WITH_IOTA = 0x1F80;
    private static final int LONGEST_MAPPING = 3;
    private static final Mapping UPPER = new Mapping(Casing::upper);
    private static final Mapping LOWER = new Mapping(ch -> lower(Character.toString(ch)));
    private static final Mapping TITLE = new Mapping(Casing::title);
    private static final Mapping FOLDED = new Mapping(Casing::fold);

    /** Remembers what each character maps to, since the JDK takes long to say. */
    private static final class Mapping {
        private final IntFunction<String> rule;
        private final AtomicReferenceArray<int @Nullable []> known =
                new AtomicReferenceArray<>(FIRST_PLANE_WITHOUT_CASE);

        Mapping(IntFunction<String> rule) {
            this.rule = rule;
        }

        int[] of(int ch) {
            int[] mapped = ch < FIRST_PLANE_WITHOUT_CASE ? known.get(ch) : new int[] {ch};
            if (mapped == null) {
                mapped = isCased(ch) ? rule.apply(ch).codePoints().toArray() : new int[] {ch};
                known.set(ch, mapped);
            }
            return mapped;
        }
    }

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
            args.leftOpenIf(foldsInTwoWays(chars[index]));
            folded[index] = Character.toLowerCase(Character.toUpperCase(chars[index]));
        }
        return folded;
    }

    /** The sample of SRFI 13 goes by {@code char-ci=?}, which may keep these apart from their small letters. */
    private static boolean foldsInTwoWays(int ch) {
        return ch == DOTTED_I || ch == DOTLESS_I || (ch >= FIRST_WITH_IOTA && Character.isTitleCase(ch));
    }

    static int[] fold(int[] chars) {
        return mapEach(chars, index -> FOLDED.of(chars[index]));
    }

    private static String fold(int ch) {
        if (ch == DOTLESS_I || ch == DOTTED_I) {
            return lower(Character.toString(ch));
        }
        // The small letters of Cherokee came later, and a folding never changes.
        boolean foldsUpwards = Character.UnicodeScript.of(ch) == Character.UnicodeScript.CHEROKEE;
        return foldsUpwards ? upper(ch) : lower(upper(Character.toLowerCase(ch)));
    }

    private static int[] upcase(int[] chars) {
        return mapEach(chars, index -> UPPER.of(chars[index]));
    }

    private static int[] downcase(Args args) {
        int[] chars = args.chars(0);
        return mapEach(chars, index -> lowerInContext(args, chars, index));
    }

    private static int[] titlecase(Args args) {
        int[] chars = args.chars(0);
        return mapEach(chars, index -> {
            int ch = chars[index];
            args.leftOpenIf(ch != ' ' && !(isCased(ch) && Character.isLetter(ch)));
            return index > 0 && chars[index - 1] != ' ' ? lowerInContext(args, chars, index) : TITLE.of(ch);
        });
    }

    private static int[] mapEach(int[] chars, IntFunction<int[]> mappingAt) {
        int[] mapped = new int[LONGEST_MAPPING * chars.length];
        int filled = 0;
        for (int index = 0; index < chars.length; index++) {
            for (int ch : mappingAt.apply(index)) {
                mapped[filled++] = ch;
            }
        }
        return Arrays.copyOf(mapped, filled);
    }

    private static String title(int ch) {
        String upper = upper(ch);
        int single = Character.toTitleCase(ch);
        if (upper.codePointCount(0, upper.length()) == 1 || Character.isTitleCase(single)) {
            return Character.toString(single);
        }
        if (upper.endsWith(CAPITAL_IOTA)) {
            return upper.replace(CAPITAL_IOTA, IOTA_SUBSCRIPT);
        }
        int afterCapital = Character.isUpperCase(upper.charAt(0)) ? 1 : 2;
        return upper.substring(0, afterCapital) + lower(upper.substring(afterCapital));
    }

    private static int[] lowerInContext(Args args, int[] chars, int index) {
        if (chars[index] == SIGMA && meetsCased(chars, index, -1) && !meetsCased(chars, index, 1)) {
            args.leftOpenIf(args.edition.isSrfi140());
            return new int[] {FINAL_SIGMA};
        }
        return LOWER.of(chars[index]);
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
