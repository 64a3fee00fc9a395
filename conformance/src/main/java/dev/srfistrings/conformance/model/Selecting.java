package dev.srfistrings.conformance.model;

import static dev.srfistrings.conformance.model.Definitions.concat;
import static dev.srfistrings.conformance.model.Definitions.repeated;
import static dev.srfistrings.conformance.model.Definitions.reversed;

import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.inventory.Datum;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Reading, slicing, padding, trimming, replacing and replicating. */
final class Selecting {
    private static final String WHITESPACE_BUT_2000_TO_200A =
            "\t\n\u000B\f\r \u0085\u00A0\u1680\u2028\u2029\u202F\u205F\u3000";

    private Selecting() {}

    static void define(Definitions model) {
        model.add("string-length", args -> args.get(0, Textual.class).length());
        model.add("text-length", args -> args.get(0, Text.class).length());
        model.add("string-ref string-ref/cursor", args -> ref(args.get(0, Textual.class), args.position(1)));
        model.add("text-ref", args -> ref(args.get(0, Text.class), args.position(1)));
        model.add(
                "string-copy string-copy/cursors textual-copy textual->string string->text",
                args -> args.range(0, 1).chars());
        model.add("substring", args -> slice(args, args.get(0, Textual.class)));
        model.add("subtext", args -> slice(args, args.get(0, Text.class)));
        model.add("string-take", args -> left(args.chars(0), args.natural(1)));
        model.add("string-take-right", args -> right(args.chars(0), args.natural(1)));
        model.add("string-drop", args -> right(args.chars(0), args.chars(0).length - args.natural(1)));
        model.add("string-drop-right", args -> left(args.chars(0), args.chars(0).length - args.natural(1)));
        model.add(
                "string-pad",
                args -> right(concat(List.of(padding(args), args.range(0, 3).chars())), args.natural(1)));
        model.add(
                "string-pad-right",
                args -> left(concat(List.of(args.range(0, 3).chars(), padding(args))), args.natural(1)));
        model.add("string-trim", args -> trim(args, args.range(0, 2).chars()));
        model.add("string-trim-right", args -> trimRight(args, args.range(0, 2).chars()));
        model.add(
                "string-trim-both",
                args -> trimRight(args, trim(args, args.range(0, 2).chars())));
        model.add("string-replace", args -> {
            Span gone = args.range(0, 2);
            return Str.of(gone.whole)
                    .splice(gone.start, gone.end, Str.of(args.range(1, 4).chars()))
                    .toArray();
        });
        model.add("string-replicate", args -> replicate(args, 0));
    }

    /** The string is at {@code slot}, and from, to, start and end follow it. */
    static int[] replicate(Args args, int slot) {
        int[] unit = args.range(slot, slot + 3).chars();
        long from = args.has(slot + 1) ? args.integer(slot + 1) : 0;
        long to = args.has(slot + 2) ? args.integer(slot + 2) : from + unit.length;
        args.leftOpenIf(args.edition.isSrfi140() && args.has(slot + 1) && !args.has(slot + 2));
        Erroneous.unless(from == to || (from < to && unit.length > 0), "nothing to replicate");
        return IntStream.range(0, (int) (to - from))
                .map(index -> unit[Math.floorMod(from + index, unit.length)])
                .toArray();
    }

    private static Datum.Char ref(Textual string, int index) {
        Erroneous.unless(0 <= index && index < string.length(), "not an index");
        return new Datum.Char(string.ref(index));
    }

    private static Object slice(Args args, Textual string) {
        Span range = args.range(0, 1);
        boolean itself = string instanceof Text
                && range.length() == string.length()
                && args.edition != Edition.SRFI_140_MSTRINGS;
        return itself ? string : range.chars();
    }

    private static int[] left(int[] chars, int count) {
        return new Span(chars, 0, count).chars();
    }

    private static int[] right(int[] chars, int count) {
        return new Span(chars, chars.length - count, chars.length).chars();
    }

    private static int[] padding(Args args) {
        return repeated(args.has(2) ? args.ch(2) : ' ', args.natural(1));
    }

    private static int[] trim(Args args, int[] chars) {
        IntPredicate trimmed = args.has(1) ? args.criterion(1) : ch -> isWhitespace(args, ch);
        return Arrays.stream(chars).dropWhile(trimmed).toArray();
    }

    private static int[] trimRight(Args args, int[] chars) {
        return reversed(trim(args, reversed(chars)));
    }

    static boolean isWhitespace(Args args, int ch) {
        boolean white = WHITESPACE_BUT_2000_TO_200A.indexOf(ch) >= 0 || (ch >= 0x2000 && ch <= 0x200A);
        boolean changedCategory = ch == 0x180E || ch == 0x200B;
        args.leftOpenIf(changedCategory || (white && ch > 0x7F && args.edition == Edition.SRFI_13));
        return white;
    }
}
