package dev.srfistrings.conformance.model;

import dev.srfistrings.api.Textual;
import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Raise;
import dev.srfistrings.inventory.Datum;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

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
        model.add(
                "make-kmp-restart-vector",
                args -> new Datum.Vector(
                        args.range(0, 2).indexes().mapToObj(index -> -1).toList()));
        model.add("kmp-step", args -> step(args, pattern(args), args.natural(3), args.ch(2)));
        model.add("string-kmp-partial-search", args -> {
            int[] pattern = pattern(args);
            Span range = args.range(2, 6);
            int matched = args.natural(3);
            for (int index = range.start; index < range.end; index++) {
                matched = step(args, pattern, matched, range.whole[index]);
                if (matched == pattern.length) {
                    return -(index + 1);
                }
            }
            return matched;
        });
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

    /** Returns the length of the longest prefix of the pattern that ends what has been read. */
    private static int step(Args args, int[] pattern, int matched, int ch) {
        int[] read = Arrays.copyOf(pattern, matched + 1);
        read[matched] = ch;
        for (int length = read.length; ; length--) {
            int skipped = read.length - length;
            if (IntStream.range(0, length).allMatch(index -> same(args, read[skipped + index], pattern[index]))) {
                return length;
            }
        }
    }

    private static boolean same(Args args, int first, int second) {
        return args.has(4) ? Data.isTrue(args.call(4, new Datum.Char(first), new Datum.Char(second))) : first == second;
    }
}
