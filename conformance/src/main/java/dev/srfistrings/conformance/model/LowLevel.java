package dev.srfistrings.conformance.model;

import dev.srfistrings.api.Textual;
import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Raise;
import dev.srfistrings.inventory.Datum;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** SRFI 13's argument parsers, and what its KMP procedures compute, found without a restart vector's entries. */
final class LowLevel {
    private LowLevel() {}

    static void define(Definitions model) {
        model.add("string-parse-start+end", args -> new Datum.Values(parse(args)));
        model.add("string-parse-final-start+end", args -> {
            if (args.list(2).size() > 2) {
                throw new Raise("too many arguments");
            }
            return new Datum.Values(parse(args).subList(1, 3));
        });
        model.add("substring-spec-ok?", args -> isRange(args.get(0), args.get(1), args.get(2)));
        model.addCommand("check-substring-spec", args -> check(args.get(1), args.get(2), args.get(3)));
        model.add("make-kmp-restart-vector", LowLevel::restartVector);
        model.add("kmp-step", args -> longestPrefix(args, pattern(args), read(args, new int[] {args.ch(2)})));
        model.add("string-kmp-partial-search", LowLevel::partialSearch);
    }

    /** No table for three characters can be right unless the first two were compared. */
    private static Object restartVector(Args args) {
        int[] pattern = args.range(0, 2).chars();
        if (pattern.length >= 3 && args.has(1)) {
            args.call(1, new Datum.Char(pattern[0]), new Datum.Char(pattern[1]));
        }
        return new Datum.Vector(Collections.nCopies(pattern.length, -1));
    }

    private static int partialSearch(Args args) {
        int[] pattern = pattern(args);
        Span range = args.range(2, 6);
        int[] read = read(args, range.chars());
        for (int start = 0; start + pattern.length <= read.length; start++) {
            if (startsPattern(args, read, start, pattern.length, pattern)) {
                return -(range.start + start + pattern.length - args.natural(3));
            }
        }
        return longestPrefix(args, pattern, read);
    }

    private static List<Object> parse(Args args) {
        List<?> given = args.list(2);
        Object start = given.isEmpty() ? 0 : given.get(0);
        Object end = given.size() < 2 ? args.chars(1).length : given.get(1);
        check(args.get(1), start, end);
        return List.of(given.subList(Math.min(2, given.size()), given.size()), start, end);
    }

    private static void check(Object string, Object start, Object end) {
        if (!isRange(string, start, end)) {
            throw new Raise("not a range");
        }
    }

    private static boolean isRange(Object string, Object start, Object end) {
        return string instanceof Textual textual
                && start instanceof Integer from
                && end instanceof Integer to
                && 0 <= from
                && from <= to
                && to <= textual.length();
    }

    /** Both searches take the pattern first, its vector second, the equality fifth and its start sixth. */
    private static int[] pattern(Args args) {
        int start = args.has(5) ? args.integer(5) : 0;
        int length = args.get(1, Datum.Vector.class).items().size();
        Erroneous.unless(args.natural(3) < length, "the pattern is empty, or matched already");
        return new Span(args.chars(0), start, start + length).chars();
    }

    /** Returns what had matched already, and then {@code more}. */
    private static int[] read(Args args, int[] more) {
        return Definitions.concat(List.of(Arrays.copyOf(pattern(args), args.natural(3)), more));
    }

    /** Returns the length of the longest prefix of the pattern that ends what has been read. */
    private static int longestPrefix(Args args, int[] pattern, int[] read) {
        int length = Math.min(read.length, pattern.length);
        while (!startsPattern(args, read, read.length - length, length, pattern)) {
            length--;
        }
        return length;
    }

    /** What had matched before the call is the pattern's own start, and needs no comparing with itself. */
    private static boolean startsPattern(Args args, int[] read, int start, int length, int[] pattern) {
        for (int index = start == 0 ? args.natural(3) : 0; index < length; index++) {
            if (!same(args, read[start + index], pattern[index])) {
                return false;
            }
        }
        return true;
    }

    private static boolean same(Args args, int first, int second) {
        return args.has(4) ? Data.isTrue(args.call(4, new Datum.Char(first), new Datum.Char(second))) : first == second;
    }
}
