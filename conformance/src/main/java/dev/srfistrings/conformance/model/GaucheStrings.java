package dev.srfistrings.conformance.model;

import dev.srfistrings.api.Textual;
import dev.srfistrings.conformance.subject.PlainBackend;
import dev.srfistrings.inventory.Datum;
import java.util.List;
import java.util.function.IntFunction;

/** The two of Gauche's utilities that SRFI 13 lacks. */
final class GaucheStrings {
    private GaucheStrings() {}

    static void define(Definitions model) {
        model.add("gauche/string-scan", GaucheStrings::scan);
        model.add("gauche/string-split", args -> {
            args.leftOpenIf(args.chars(0).length == 0);
            int separator = args.ch(1);
            return Fields.split(args.chars(0), ch -> ch == separator, Integer.MAX_VALUE);
        });
    }

    private static Object scan(Args args) {
        int[] chars = args.chars(0);
        int[] item = args.get(1) instanceof Textual ? args.chars(1) : new int[] {args.ch(1)};
        int start = Fields.indexOf(chars, item);
        int end = start + item.length;
        IntFunction<Object> upTo = cut -> start < 0 ? false : PlainBackend.mutable(new Span(chars, 0, cut).chars());
        IntFunction<Object> from =
                cut -> start < 0 ? false : PlainBackend.mutable(new Span(chars, cut, chars.length).chars());
        return switch (args.has(2) ? args.get(2, Datum.Symbol.class).name() : "index") {
            case "index" -> start < 0 ? (Object) false : start;
            case "before" -> upTo.apply(start);
            case "after" -> from.apply(end);
            case "before*" -> new Datum.Values(List.of(upTo.apply(start), from.apply(start)));
            case "after*" -> new Datum.Values(List.of(upTo.apply(end), from.apply(end)));
            case "both" -> new Datum.Values(List.of(upTo.apply(start), from.apply(end)));
            default -> throw new Erroneous("no such mode");
        };
    }
}
