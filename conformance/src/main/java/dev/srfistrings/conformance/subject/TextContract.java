package dev.srfistrings.conformance.subject;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.conformance.scheme.Printer;
import dev.srfistrings.conformance.scheme.Str;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The Java methods of {@link Textual} and {@link Text}, which no Scheme procedure reaches, held against {@code ref}. */
final class TextContract {
    /** The last two are in one order by code point, and in the other by UTF-16 unit. */
    private static final int[] RIVALS = {0, 0xE9, 0xFF5E, 0x1F600};

    private TextContract() {}

    /**
     * Checks one string. Each of {@code makers} gives the texts of one backend, to compare it with.
     *
     * @throws AssertionError that names the method at fault
     */
    static void check(Textual string, List<Function<Str, Text>> makers) {
        int[] chars = IntStream.range(0, string.length()).map(string::ref).toArray();
        checkReads(string, chars);
        Text text = string instanceof MutableText mutable ? mutable.toText() : (Text) string;
        checkReads(text, chars);
        demand(text.hashCode() == Textual.hash(PlainBackend.text(chars)), "hashCode is not Textual.hash");
        Object mutableTwin = PlainBackend.mutable(chars);
        demand(!string.equals(mutableTwin), "equals is true of a mutable string that is another object");
        for (Str neighbour : neighbours(Str.of(chars))) {
            int order = Integer.signum(Arrays.compare(chars, neighbour.toArray()));
            for (Function<Str, Text> maker : makers) {
                Text other = maker.apply(neighbour);
                if (Integer.signum(text.compareTo(other)) != order || text.equals(other) != (order == 0)) {
                    throw new AssertionError("against the text %s, compareTo gives %d and equals %b; the order is %d"
                            .formatted(Printer.brief(neighbour), text.compareTo(other), text.equals(other), order));
                }
            }
        }
    }

    private static void checkReads(Textual string, int[] chars) {
        IntStream.Builder visited = IntStream.builder();
        string.forEach(visited);
        int start = chars.length / 3;
        int end = chars.length - chars.length / 4;
        demand(Arrays.equals(chars, visited.build().toArray()), "forEach disagrees with ref");
        demand(Arrays.equals(chars, string.codePoints().toArray()), "codePoints disagrees with ref");
        demand(
                Arrays.equals(Arrays.copyOfRange(chars, start, end), string.toCodePoints(start, end)),
                "toCodePoints disagrees with ref");
        demand(Str.of(chars).toString().contentEquals(string.asCharSequence()), "asCharSequence disagrees with ref");
        demand(string.isEmpty() == (chars.length == 0), "isEmpty disagrees with length");
    }

    private static List<Str> neighbours(Str chars) {
        List<Str> neighbours = new ArrayList<>(List.of(chars, chars.plus(Str.of(0))));
        int last = chars.length() - 1;
        if (last >= 0) {
            neighbours.add(chars.slice(0, last));
            for (int rival : RIVALS) {
                neighbours.add(chars.splice(last, last + 1, Str.of(rival)));
                neighbours.add(chars.splice(last / 2, last / 2 + 1, Str.of(rival)));
            }
        }
        return neighbours;
    }

    private static void demand(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }
}
