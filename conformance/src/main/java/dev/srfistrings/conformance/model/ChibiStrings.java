package dev.srfistrings.conformance.model;

import static dev.srfistrings.conformance.model.Definitions.reversed;

import dev.srfistrings.api.Textual;
import dev.srfistrings.inventory.Datum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The procedures of {@code (chibi string)} that differ from the SRFIs' of the same name, or that they lack. */
final class ChibiStrings {
    private ChibiStrings() {}

    static void define(Definitions model) {
        model.add("chibi/string-find", args -> find(args, true));
        model.add("chibi/string-skip", args -> find(args, false));
        model.add("chibi/string-find-right", args -> findRight(args, true));
        model.add("chibi/string-skip-right", args -> findRight(args, false));
        model.add(
                "chibi/string-find?", args -> hits(args, true, false).findAny().isPresent());
        model.add("chibi/string-contains", args -> contains(args.chars(0), args.chars(1)));
        model.add("chibi/make-string-searcher", args ->
                (Datum.Callable) s -> contains(Args.string(s[0]), args.chars(0)));
        model.add(
                "chibi/string-join",
                args -> Fields.join(Args.strings(args.list(0)), args.has(1) ? args.chars(1) : new int[0]));
        model.add("chibi/string-split", ChibiStrings::split);
        model.add("chibi/string-trim-left", args -> Fields.trimLeft(args.chars(0), criterionOrSpace(args)));
        model.add("chibi/string-trim-right", args -> Fields.trimRight(args.chars(0), criterionOrSpace(args)));
        model.add("chibi/string-trim", args -> Fields.trim(args.chars(0), criterionOrSpace(args)));
        model.add("chibi/string-mismatch", args -> {
            int common = commonPrefix(args.chars(0), args.chars(1));
            return cursors(common, common);
        });
        model.add("chibi/string-mismatch-right", args -> {
            int common = commonPrefix(reversed(args.chars(0)), reversed(args.chars(1)));
            return cursors(args.chars(0).length - common - 1, args.chars(1).length - common - 1);
        });
        model.add("chibi/string-fold", ChibiStrings::fold);
        model.add("chibi/string-downcase-ascii", args -> recaseAscii(args, Character::toLowerCase));
        model.add("chibi/string-upcase-ascii", args -> recaseAscii(args, Character::toUpperCase));
        model.add("chibi/substring-cursor", args -> range(args, 1).chars());
        model.add("chibi/string-cursor-ref", args -> new Datum.Char(args.chars(0)[position(args, 0, -1)]));
        model.add("chibi/string-cursor-next", args -> new Datum.Cursor(position(args, -1, -1) + 1L));
        model.add("chibi/string-cursor-prev", args -> new Datum.Cursor(position(args, 0, 0) - 1L));
    }

    /** Returns the index of the cursor that follows the string, which lies from {@code least} to near the end. */
    private static int position(Args args, int least, int mostFromEnd) {
        int index = (int) args.get(1, Datum.Cursor.class).bits();
        Erroneous.unless(
                least <= index && index <= args.get(0, Textual.class).length() + mostFromEnd, "not a position");
        return index;
    }

    private static Span range(Args args, int startSlot) {
        Erroneous.unless(!args.has(startSlot) || args.isCursor(startSlot), "an index for a cursor");
        return args.range(0, startSlot);
    }

    private static IntStream hits(Args args, boolean wanted, boolean fromRight) {
        Span range = range(args, 2);
        IntPredicate criterion = args.criterion(1);
        return range.indexes(fromRight).filter(index -> criterion.test(range.whole[index]) == wanted);
    }

    private static Object find(Args args, boolean wanted) {
        return new Datum.Cursor(hits(args, wanted, false).findFirst().orElse(range(args, 2).end));
    }

    private static Object findRight(Args args, boolean wanted) {
        return new Datum.Cursor(
                hits(args, wanted, true).map(index -> index + 1).findFirst().orElse(range(args, 2).start));
    }

    private static Object contains(int[] chars, int[] pattern) {
        int index = Fields.indexOf(chars, pattern);
        return index < 0 ? (Object) false : new Datum.Cursor(index);
    }

    private static IntPredicate criterionOrSpace(Args args) {
        return args.has(1) ? args.criterion(1) : ch -> ch == ' ';
    }

    private static List<int[]> split(Args args) {
        int limit = args.has(2) ? args.natural(2) : Integer.MAX_VALUE;
        args.leftOpenIf(limit == 0);
        return args.chars(0).length == 0 ? List.of() : Fields.split(args.chars(0), criterionOrSpace(args), limit);
    }

    private static int commonPrefix(int[] first, int[] second) {
        int difference = Arrays.mismatch(first, second);
        return difference < 0 ? first.length : difference;
    }

    private static Object cursors(int first, int second) {
        return new Datum.Values(List.of(new Datum.Cursor(first), new Datum.Cursor(second)));
    }

    private static Object fold(Args args) {
        List<int[]> strings = Args.strings(args.from(2));
        int shortest = strings.stream().mapToInt(chars -> chars.length).min().orElseThrow();
        Object accumulated = args.get(1);
        for (int index = 0; index < shortest; index++) {
            List<Object> row = new ArrayList<>();
            for (int[] chars : strings) {
                row.add(new Datum.Char(chars[index]));
            }
            row.add(accumulated);
            accumulated = args.call(0, row.toArray());
        }
        return accumulated;
    }

    private static int[] recaseAscii(Args args, IntUnaryOperator recase) {
        return Arrays.stream(args.chars(0))
                .map(ch -> ch < 0x80 ? recase.applyAsInt(ch) : ch)
                .toArray();
    }
}
