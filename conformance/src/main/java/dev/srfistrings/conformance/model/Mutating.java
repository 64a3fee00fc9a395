package dev.srfistrings.conformance.model;

import static dev.srfistrings.conformance.model.Definitions.concat;
import static dev.srfistrings.conformance.model.Definitions.repeated;
import static dev.srfistrings.conformance.model.Definitions.reversed;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Text;
import dev.srfistrings.conformance.scheme.Raise;
import dev.srfistrings.conformance.subject.PlainBackend;
import java.util.function.Function;

/** The procedures that change a string. Each works out the new characters before it stores any. */
final class Mutating {
    private Mutating() {}

    static void define(Definitions model) {
        model.add("string-reverse", Mutating::reverse);
        model.addCommand("string-set!", args -> {
            if (args.get(0) instanceof Text) {
                throw new Raise("an istring is immutable");
            }
            overwrite(args.mutable(0), args.integer(1), new int[] {args.ch(2)});
        });
        model.addCommand("string-fill!", args -> {
            Span range = args.range(0, 2);
            overwrite(args.mutable(0), range.start, repeated(args.ch(1), range.length()));
        });
        model.addCommand(
                "string-copy!",
                args -> overwrite(
                        args.mutable(0), args.integer(1), args.range(2, 3).chars()));
        model.addCommand("string-xcopy!", args -> {
            Erroneous.unless(args.get(0) != args.get(2), "onto its own source");
            overwrite(args.mutable(0), args.integer(1), Selecting.replicate(args, 2));
        });
        model.addCommand(
                "string-map!", args -> overwrite(args.mutable(1), args.range(1, 2).start, Traversing.map(args)));
        inPlace(model, "string-reverse!", Mutating::reverse);
        inPlace(model, "string-upcase!", Casing::oneToOneUp);
        inPlace(model, "string-downcase!", Casing::oneToOneDown);
        inPlace(model, "string-titlecase!", Casing::oneToOneTitle);
        model.addCommand("string-append!", args -> {
            int[] added = concat(args.from(1).stream().map(args::piece).toList());
            args.mutable(0).append(PlainBackend.text(added));
        });
        model.addCommand("string-replace!", args -> {
            Span gone = args.range(0, 1);
            args.mutable(0)
                    .replace(
                            gone.start,
                            gone.end,
                            PlainBackend.text(args.range(3, 4).chars()));
        });
    }

    private static int[] reverse(Args args) {
        return reversed(args.range(0, 1).chars());
    }

    private static void inPlace(Definitions model, String name, Function<Args, int[]> pure) {
        model.addCommand(name, args -> overwrite(args.mutable(0), args.range(0, 1).start, pure.apply(args)));
    }

    private static void overwrite(MutableText target, int at, int[] chars) {
        Erroneous.unless(0 <= at && at <= target.length() - chars.length, "off the end of the target");
        for (int index = 0; index < chars.length; index++) {
            target.set(at + index, chars[index]);
        }
    }
}
