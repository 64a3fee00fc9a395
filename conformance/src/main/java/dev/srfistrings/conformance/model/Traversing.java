package dev.srfistrings.conformance.model;

import static dev.srfistrings.conformance.model.Definitions.concat;
import static dev.srfistrings.conformance.model.Definitions.reversed;

import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.inventory.Datum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** The procedures that call back for each character or position. */
final class Traversing {
    private Traversing() {}

    static void define(Definitions model) {
        model.add("string-every", args -> untilWitnessIs(false, args));
        model.add("string-any", args -> untilWitnessIs(true, args));
        model.add("string-fold", args -> fold(args, args.range(2, 3).chars()));
        model.add(
                "string-fold-right",
                args -> fold(args, reversed(args.range(2, 3).chars())));
        model.add("string-filter", args -> keep(args, args.criterion(0)));
        model.add("string-remove", args -> keep(args, args.criterion(0).negate()));
        model.add("string-map", Traversing::map);
        model.add("string-map-index", args -> pieces(args, visitIndexes(args)));
        model.addCommand("string-for-each", Traversing::visitCharacters);
        model.addCommand("string-for-each-index", Traversing::visitIndexes);
        model.addCommand(
                "string-for-each-cursor",
                args -> args.range(1, 2).indexes().forEach(index -> args.call(0, new Datum.Cursor(index))));
    }

    static int[] map(Args args) {
        return pieces(args, visitCharacters(args));
    }

    private static Object untilWitnessIs(boolean deciding, Args args) {
        Object witness = !deciding;
        for (int ch : args.range(1, 2).chars()) {
            witness = args.witness(0, ch);
            if (Data.isTrue(witness) == deciding) {
                break;
            }
        }
        return witness;
    }

    private static Object fold(Args args, int[] chars) {
        Object accumulated = args.get(1);
        for (int ch : chars) {
            accumulated = args.call(0, new Datum.Char(ch), accumulated);
        }
        return accumulated;
    }

    private static int[] keep(Args args, IntPredicate kept) {
        return Arrays.stream(args.range(1, 2).chars()).filter(kept).toArray();
    }

    /** SRFI 13 takes one string and a range, and the others several strings. */
    private static List<Object> visitCharacters(Args args) {
        List<int[]> strings = args.edition.hasTexts()
                ? Args.strings(args.from(1))
                : List.of(args.range(1, 2).chars());
        int shortest = strings.stream().mapToInt(chars -> chars.length).min().orElseThrow();
        List<Object> results = new ArrayList<>();
        for (int index = 0; index < shortest; index++) {
            Object[] row = new Object[strings.size()];
            for (int slot = 0; slot < row.length; slot++) {
                row[slot] = new Datum.Char(strings.get(slot)[index]);
            }
            results.add(args.call(0, row));
        }
        return results;
    }

    private static List<Object> visitIndexes(Args args) {
        return args.range(1, 2).indexes().mapToObj(index -> args.call(0, index)).toList();
    }

    private static int[] pieces(Args args, List<Object> results) {
        return concat(results.stream().map(args::piece).toList());
    }
}
