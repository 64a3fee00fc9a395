package dev.srfistrings.conformance.model;

import static dev.srfistrings.conformance.model.Definitions.reversed;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Order, hashes, prefixes and suffixes. */
final class Comparing {
    private static final Map<String, IntPredicate> RELATIONS = Map.of(
            "=", order -> order == 0,
            "<>", order -> order != 0,
            "<", order -> order < 0,
            ">", order -> order > 0,
            "<=", order -> order <= 0,
            ">=", order -> order >= 0);

    private Comparing() {}

    static void define(Definitions model) {
        for (String ci : List.of("", "-ci")) {
            boolean folds = !ci.isEmpty();
            RELATIONS.forEach((sign, holds) -> {
                model.add(
                        "string" + ci + sign,
                        args -> holds.test(Arrays.compare(first(args, folds), second(args, folds))));
                model.add("string" + ci + sign + "?", args -> chain(args, folds, sign, holds));
            });
            model.add("string-compare" + ci, args -> compare(args, folds));
            model.add("string-hash" + ci, args -> {
                int bound = args.has(1) && args.natural(1) > 0 ? args.natural(1) : Integer.MAX_VALUE;
                args.leftOpenIf(true);
                return Math.floorMod(Arrays.hashCode(key(args, args.range(0, 2), folds)), bound);
            });
            model.add("string-prefix-length" + ci, args -> prefixLength(args, folds));
            model.add("string-suffix-length" + ci, args -> suffixLength(args, folds));
            model.add("string-prefix" + ci + "?", args -> prefixLength(args, folds) == first(args, folds).length);
            model.add("string-suffix" + ci + "?", args -> suffixLength(args, folds) == first(args, folds).length);
        }
    }

    static int[] key(Args args, Span range, boolean folds) {
        return folds ? Casing.foldOneToOne(args, range.chars()) : range.chars();
    }

    private static int[] first(Args args, boolean folds) {
        return key(args, args.range(0, 2), folds);
    }

    private static int[] second(Args args, boolean folds) {
        return key(args, args.range(1, 4), folds);
    }

    private static int prefixLength(Args args, boolean folds) {
        return mismatch(first(args, folds), second(args, folds));
    }

    private static int suffixLength(Args args, boolean folds) {
        return mismatch(reversed(first(args, folds)), reversed(second(args, folds)));
    }

    private static int mismatch(int[] first, int[] second) {
        int index = Arrays.mismatch(first, second);
        return index < 0 ? first.length : index;
    }

    private static Object compare(Args args, boolean folds) {
        Span range = args.range(0, 5);
        int[] first = key(args, range, folds);
        int[] second = key(args, args.range(1, 7), folds);
        return args.call(3 + Integer.signum(Arrays.compare(first, second)), range.start + mismatch(first, second));
    }

    private static boolean chain(Args args, boolean folds, String sign, IntPredicate holds) {
        List<int[]> keys = Args.strings(args.from(0)).stream()
                .map(chars -> folds ? Casing.fold(chars) : chars)
                .toList();
        return IntStream.range(1, keys.size()).allMatch(next -> {
            int order = Arrays.compare(keys.get(next - 1), keys.get(next));
            args.leftOpenIf(order != 0 && !sign.equals("="));
            return holds.test(order);
        });
    }
}
