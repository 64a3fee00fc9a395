package dev.srfistrings.conformance.matrix;

import static dev.srfistrings.conformance.matrix.Operator.each;
import static dev.srfistrings.conformance.matrix.Operator.wholeOf;

import dev.srfistrings.api.Textual;
import dev.srfistrings.conformance.matrix.Target.Kind;
import dev.srfistrings.inventory.Datum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Faults that show only at some sizes. */
final class SizeFaults {
    private static final List<Integer> EDGES = List.of(255, 4096, 65_536);
    private static final String COMPARES =
            "prefix|suffix|contains|compare|^string(-ci)?(=|<>|[<>]=?$)|mismatch$|scan|:index";

    private SizeFaults() {}

    static List<Operator> all() {
        List<Operator> all = new ArrayList<>();
        for (int edge : EDGES) {
            all.add(new Operator(
                    "wrong for an argument longer than " + edge,
                    "sizes",
                    target -> target.slots(Kind.STRING, Kind.SEQUENCE).filter(slot -> canBeLong(target, slot)),
                    Values.wrongIf(value -> Values.lengthOf(value) > edge)));
            all.add(new Operator(
                    "wrong for a number above " + edge,
                    "sizes",
                    target -> target.slots(Kind.NUMBER)
                            .filter(slot -> !target.parameter(slot).getName().equals("radix")
                                    && !target.named(CharacterFaults.HASHES)),
                    Values.wrongIf(value -> magnitude(value) > edge)));
            all.add(new Operator(
                    "wrong for more arguments than " + edge,
                    "sizes",
                    each(target -> true, Kind.REST),
                    (sound, target, slot) -> Values.wrongIf(sound, target, args -> args.length > edge)));
            all.add(new Operator(
                    "wraps an answer above " + edge,
                    "sizes",
                    wholeOf(target -> target.named(
                                    "length|index|skip|count|contains|find(-right)?$|diff|:size|partial-search|cursor-(end|next|prev|forward|back)")
                            && !target.named("map|for-each")),
                    (sound, target, slot) -> args -> {
                        Object answer = sound.call(args);
                        return magnitude(answer) > edge ? Values.spoilt(answer) : answer;
                    }));
            all.add(new Operator(
                    "cuts a result at " + edge,
                    "sizes",
                    wholeOf(target -> target.returns(Textual.class, List.class, byte[].class, int[].class)
                            && !target.mutates()
                            && !target.named(":ref|number->|parse")),
                    (sound, target, slot) -> args -> {
                        Object answer = sound.call(args);
                        return Values.lengthOf(answer) > edge ? Values.spoilt(answer) : answer;
                    }));
            all.add(new Operator(
                    "compares only " + edge + " characters",
                    "sizes",
                    wholeOf(target -> target.named(COMPARES)),
                    (sound, target, slot) -> Values.withArgument(value -> value instanceof Textual string
                                            && string.length() > edge + 1
                                    ? Values.mapped(
                                            string,
                                            (index, ch) ->
                                                    (target.named("suffix") ? string.length() - 1 - index : index)
                                                                    > edge
                                                            ? '!'
                                                            : ch)
                                    : value)
                            .plant(sound, target, slot)));
        }
        all.add(new Operator(
                "wrong for an empty argument",
                "value",
                target -> target.slots(Kind.STRING)
                        .filter(slot -> target.named("^string(-ci)?[<=>]|prefix|suffix|append|case$|-pad|->")),
                Values.wrongIf(value -> value instanceof Textual string && string.isEmpty())));
        all.add(new Operator(
                "wrong at a length of just 64",
                "sizes",
                wholeOf(target -> target.slots(Kind.STRING).findAny().isPresent()
                        && !target.named(CharacterFaults.BLIND + "|" + CharacterFaults.HASHES)),
                (sound, target, slot) -> Values.wrongIf(
                        sound, target, args -> Arrays.stream(args).anyMatch(value -> Values.lengthOf(value) == 64))));
        return all;
    }

    /** Regexes, their flags and the arguments that SRFI 13's parsers are handed are not what the libraries hold. */
    private static boolean canBeLong(Target target, int slot) {
        return !target.parameter(slot).getName().matches("regex|flags|args|arguments")
                && !target.named(CharacterFaults.HASHES);
    }

    /** The sound backend's cursors count down from -2. */
    private static long magnitude(Object value) {
        return value instanceof Integer number
                ? Math.abs((long) number)
                : value instanceof Datum.Cursor cursor ? Math.abs(cursor.bits()) : 0;
    }
}
