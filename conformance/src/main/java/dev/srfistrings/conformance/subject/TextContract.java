package dev.srfistrings.conformance.subject;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.conformance.scheme.Printer;
import dev.srfistrings.conformance.scheme.Str;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The Java methods of {@link Textual} and {@link Text}, which no Scheme procedure reaches, held against {@code ref}. */
final class TextContract {
    /** The last two are in one order by code point, and in the other by UTF-16 unit. */
    private static final int[] RIVALS = {0, 0xE9, 0xFF5E, 0x1F600};

    private static final int CASE_BIT = 0x20;
    private static final int HASH_FACTOR = 31;

    private TextContract() {}

    /**
     * Checks one string. Each of {@code makers} gives the texts of one backend, to compare it with.
     *
     * @throws AssertionError that names the method at fault
     */
    @SuppressWarnings("EqualsNull") // The contract that Error Prone relies on is what is being checked.
    static void check(Textual string, List<Function<Str, Text>> makers) {
        int[] chars = IntStream.range(0, string.length()).map(string::ref).toArray();
        checkReads(string, chars);
        Text text = string instanceof MutableText mutable ? mutable.toText() : (Text) string;
        checkReads(text, chars);
        demand(text.hashCode() == Textual.hash(PlainBackend.text(chars)), "hashCode is not Textual.hash");
        demand(!text.equals(null), "equals is true of null");
        demand(!text.equals((Object) text.toString()), "equals is true of a String");
        demand(string.equals((Object) string), "equals is false of the string itself");
        if (string instanceof MutableText mutable) {
            checkSnapshots(mutable, chars, makers);
        }
        Object mutableTwin = PlainBackend.mutable(chars);
        demand(!string.equals(mutableTwin), "equals is true of a mutable string that is another object");
        for (Str neighbour : neighbours(Str.of(chars))) {
            int order = Integer.signum(Arrays.compare(chars, neighbour.toArray()));
            for (Function<Str, Text> maker : makers) {
                Text other = maker.apply(neighbour);
                demand(order != 0 || other.hashCode() == text.hashCode(), "an equal text has another hashCode");
                if (Integer.signum(text.compareTo(other)) != order || text.equals(other) != (order == 0)) {
                    throw new AssertionError("against the text %s, compareTo gives %d and equals %b; the order is %d"
                            .formatted(Printer.brief(neighbour), text.compareTo(other), text.equals(other), order));
                }
            }
        }
    }

    /** Leaves the string with the characters that it had. */
    private static void checkSnapshots(MutableText string, int[] chars, List<Function<Str, Text>> makers) {
        demand(!string.equals(makers.get(0).apply(Str.of(chars))), "equals is true of a mutable string and a text");
        if (chars.length == 0) {
            return;
        }
        Text before = string.toText();
        CharSequence units = string.asCharSequence();
        int hash = string.hashCode();
        int last = chars.length - 1;
        try {
            string.set(last, chars[last] ^ 1);
        } catch (RuntimeException immutable) {
            // Whether it may refuse is for the rules on results to say.
            return;
        }
        demand(before.ref(last) == chars[last], "a later edit shows in the result of toText");
        demand(Str.of(chars).toString().contentEquals(units), "a later edit shows in the result of asCharSequence");
        demand(string.toText().ref(last) != chars[last], "toText misses an edit");
        demand(string.toString().codePointBefore(string.toString().length()) != chars[last], "toString misses an edit");
        demand(string.hashCode() == hash, "the hashCode of a mutable string changes with an edit");
        string.set(last, chars[last]);
    }

    private static void checkBounds(Textual string) {
        int length = string.length();
        for (int index : new int[] {-1, length}) {
            demandRefusal(() -> string.ref(index), "ref(" + index + ")");
        }
        demandRefusal(() -> string.toCodePoints(0, length + 1), "toCodePoints beyond the end");
    }

    private static void demandRefusal(Supplier<Object> read, String what) {
        try {
            Object answer = read.get();
            throw new AssertionError(what + " gives " + answer + ", and no IndexOutOfBoundsException");
        } catch (IndexOutOfBoundsException refused) {
            // As Textual says.
        }
    }

    private static void checkReads(Textual string, int[] chars) {
        IntStream.Builder visited = IntStream.builder();
        string.forEach(visited);
        int start = chars.length / 3;
        int end = chars.length - chars.length / 4;
        demand(Arrays.equals(chars, visited.build().toArray()), "forEach disagrees with ref");
        demand(Arrays.equals(chars, walked(string.walk(), chars.length)), "walk disagrees with ref");
        demand(
                Arrays.equals(Arrays.copyOfRange(chars, start, end), walked(string.walk(start, end), chars.length)),
                "walk over a range disagrees with ref");
        demand(Arrays.equals(chars, string.codePoints().toArray()), "codePoints disagrees with ref");
        demand(
                Arrays.equals(Arrays.copyOfRange(chars, start, end), string.toCodePoints(start, end)),
                "toCodePoints disagrees with ref");
        demand(Str.of(chars).toString().contentEquals(string.asCharSequence()), "asCharSequence disagrees with ref");
        demand(string.isEmpty() == (chars.length == 0), "isEmpty disagrees with length");
        Arrays.fill(string.toCodePoints(0, chars.length), '!');
        demand(
                Arrays.equals(chars, string.toCodePoints(0, chars.length)),
                "toCodePoints gives an array that is not new");
        checkBounds(string);
    }

    /** Stops one step past {@code mostChars}, so that a walk without end is a failure and no hang. */
    private static int[] walked(PrimitiveIterator.OfInt walk, int mostChars) {
        IntStream.Builder chars = IntStream.builder();
        for (int count = 0; count <= mostChars && walk.hasNext(); count++) {
            chars.add(walk.nextInt());
        }
        return chars.build().toArray();
    }

    private static List<Str> neighbours(Str chars) {
        List<Str> neighbours = new ArrayList<>(List.of(chars, chars.plus(Str.of(0))));
        int last = chars.length() - 1;
        if (last >= 0) {
            neighbours.add(chars.slice(0, last));
            for (int rival : RIVALS) {
                neighbours.add(chars.splice(last, last + 1, Str.of(rival)));
                neighbours.add(chars.splice(last / 2, last / 2 + 1, Str.of(rival)));
                // These differ in length too, which must not decide the order.
                neighbours.add(chars.splice(0, 1, Str.of(rival)).plus(Str.of('a')));
                neighbours.add(chars.splice(last / 2, last + 1, Str.of(rival)));
            }
            neighbours.add(chars.splice(0, 1, Str.of(chars.at(0) ^ 1)));
            neighbours.add(chars.splice(last, last + 1, Str.of(chars.at(last) ^ CASE_BIT)));
            if (last > 0
                    && chars.at(last - 1) % 2 == 0
                    && chars.at(last) >= HASH_FACTOR
                    && chars.at(last) < Character.MIN_SURROGATE) {
                // It has the same hash.
                neighbours.add(
                        chars.splice(last - 1, last + 1, Str.of(chars.at(last - 1) + 1, chars.at(last) - HASH_FACTOR)));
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
