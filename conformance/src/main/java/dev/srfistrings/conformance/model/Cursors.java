package dev.srfistrings.conformance.model;

import dev.srfistrings.api.Textual;
import dev.srfistrings.inventory.Datum;

/** SRFI 130's cursors. The model's are no indexes, so that a check which confuses the two is found out. */
final class Cursors {
    private Cursors() {}

    static void define(Definitions model) {
        model.add("string-cursor?", args -> {
            args.leftOpenIf(args.get(0) instanceof Integer);
            return args.isCursor(0);
        });
        model.add("string-cursor-start", args -> new Datum.Cursor(args.range(0, 1).start));
        model.add("string-cursor-end", args -> new Datum.Cursor(args.range(0, 1).end));
        model.add("string-cursor-next", args -> move(args, 1));
        model.add("string-cursor-prev", args -> move(args, -1));
        model.add("string-cursor-forward", args -> move(args, args.natural(2)));
        model.add("string-cursor-back", args -> move(args, -args.natural(2)));
        model.add("string-cursor=?", args -> order(args) == 0);
        model.add("string-cursor<?", args -> order(args) < 0);
        model.add("string-cursor>?", args -> order(args) > 0);
        model.add("string-cursor<=?", args -> order(args) <= 0);
        model.add("string-cursor>=?", args -> order(args) >= 0);
        model.add("string-cursor-diff", args -> args.range(0, 1).length());
        model.add("string-cursor->index", args -> checked(args, args.position(1)));
        model.add("string-index->cursor", args -> new Datum.Cursor(checked(args, args.position(1))));
    }

    private static Object move(Args args, long distance) {
        int index = checked(args, checked(args, args.position(1)) + distance);
        return args.isCursor(1) ? new Datum.Cursor(index) : index;
    }

    private static int checked(Args args, long index) {
        Erroneous.unless(0 <= index && index <= args.get(0, Textual.class).length(), "not a position");
        return (int) index;
    }

    private static int order(Args args) {
        args.leftOpenIf(args.isCursor(0) != args.isCursor(1));
        return Integer.compare(args.position(0), args.position(1));
    }
}
