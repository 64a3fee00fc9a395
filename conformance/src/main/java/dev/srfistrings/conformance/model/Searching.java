package dev.srfistrings.conformance.model;

import static dev.srfistrings.conformance.model.Definitions.reversed;

import dev.srfistrings.api.CharSet;
import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Raise;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.inventory.Datum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Searching for characters and strings, and splitting. */
final class Searching {
    private Searching() {}

    static void define(Definitions model) {
        model.add("string-index", args -> first(args, true));
        model.add("string-skip", args -> first(args, false));
        model.add("string-index-right", args -> last(args, true));
        model.add("string-skip-right", args -> last(args, false));
        model.add("string-count", args -> (int) hits(args, true, false).count());
        model.add("string-contains", args -> contains(args, false, false));
        model.add("string-contains-ci", args -> contains(args, true, false));
        model.add("string-contains-right", args -> contains(args, false, true));
        model.add("string-split", Searching::split);
        model.add("string-tokenize", Searching::tokenize);
    }

    /** Lazy, so that a search asks about no character beyond the one that decides it. */
    private static IntStream hits(Args args, boolean wanted, boolean fromRight) {
        Span range = args.range(0, 2);
        IntPredicate criterion = args.criterion(1);
        return range.indexes(fromRight).filter(index -> criterion.test(range.whole[index]) == wanted);
    }

    private static Object first(Args args, boolean wanted) {
        int[] hits = hits(args, wanted, false).limit(1).toArray();
        if (args.edition == Edition.SRFI_130) {
            return new Datum.Cursor(hits.length > 0 ? hits[0] : args.range(0, 2).end);
        }
        return hits.length > 0 ? (Object) hits[0] : false;
    }

    private static Object last(Args args, boolean wanted) {
        int[] hits = hits(args, wanted, true).limit(1).toArray();
        if (args.edition == Edition.SRFI_130) {
            return new Datum.Cursor(hits.length > 0 ? hits[0] + 1 : args.range(0, 2).start);
        }
        return hits.length > 0 ? (Object) hits[0] : false;
    }

    private static Object contains(Args args, boolean folds, boolean fromRight) {
        Span range = args.range(0, 2);
        int[] chars = Comparing.key(args, range, folds);
        int[] pattern = Comparing.key(args, args.range(1, 4), folds);
        args.leftOpenIf(args.edition == Edition.SRFI_13 && chars.length == 0 && pattern.length == 0);
        int[] offsets = IntStream.rangeClosed(0, chars.length).toArray();
        for (int offset : fromRight ? reversed(offsets) : offsets) {
            if (matches(chars, offset, pattern)) {
                int index = range.start + offset;
                return args.edition == Edition.SRFI_130 ? new Datum.Cursor(index) : index;
            }
        }
        return false;
    }

    private static boolean matches(int[] chars, int offset, int[] pattern) {
        int end = offset + pattern.length;
        return end <= chars.length && Arrays.equals(chars, offset, end, pattern, 0, pattern.length);
    }

    private static List<int[]> split(Args args) {
        int[] chars = args.range(0, 4).chars();
        int[] delimiter = args.chars(1);
        String grammar = Constructing.grammar(args, 2);
        int limit = args.has(3) && Data.isTrue(args.get(3)) ? args.natural(3) : Integer.MAX_VALUE;
        if (chars.length == 0) {
            if (grammar.equals("strict-infix")) {
                throw new Raise("nothing to split");
            }
            return List.of();
        }
        List<int[]> fields = new ArrayList<>();
        int fieldStart = 0;
        int index = 0;
        while (index < chars.length && fields.size() < limit) {
            // An empty delimiter stands between two characters, never before the first.
            if (matches(chars, index, delimiter) && index + delimiter.length > fieldStart) {
                fields.add(Arrays.copyOfRange(chars, fieldStart, index));
                index += delimiter.length;
                fieldStart = index;
            } else {
                index++;
            }
        }
        fields.add(Arrays.copyOfRange(chars, fieldStart, chars.length));
        int edge = grammar.equals("prefix") ? 0 : fields.size() - 1;
        if (!grammar.endsWith("infix") && fields.get(edge).length == 0) {
            fields.remove(edge);
        }
        return fields;
    }

    private static List<int[]> tokenize(Args args) {
        int[] chars = args.range(0, 2).chars();
        args.leftOpenIf(!args.has(1) && Arrays.stream(chars).anyMatch(ch -> ch > 0x7F));
        IntPredicate inToken = args.has(1) ? args.get(1, CharSet.class) : ch -> ch > ' ' && ch != 0x7F;
        List<int[]> tokens = new ArrayList<>();
        int tokenStart = 0;
        for (int index = 0; index <= chars.length; index++) {
            if (index == chars.length || !inToken.test(chars[index])) {
                if (index > tokenStart) {
                    tokens.add(Arrays.copyOfRange(chars, tokenStart, index));
                }
                tokenStart = index + 1;
            }
        }
        return tokens;
    }
}
