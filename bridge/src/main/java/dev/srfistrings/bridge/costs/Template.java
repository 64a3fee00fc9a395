package dev.srfistrings.bridge.costs;

import static dev.srfistrings.conformance.scheme.Data.form;

import dev.srfistrings.bridge.process.Launcher;
import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Parser;
import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.inventory.Datum;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Scheme source for a list of calls, under the names that the libraries share. These symbols stand for values:
 *
 * <ul>
 *   <li>{@code SIZE}, {@code HALF} and {@code EIGHTH}: the length n, n/2 and n/8;
 *   <li>{@code CHARS}: a literal of n characters; {@code PIECE}, of eight; {@code RUN}, of n letters a; and {@code NEAR-RUN}, of n/16 with a b
 *       in the middle;
 *   <li>{@code WIDE}: the widest character in {@code CHARS};
 *   <li>{@code SCATTERED}: a list of indexes from all over; and {@code CONSECUTIVE}, of some in order from the middle.
 * </ul>
 *
 * {@code (own LITERAL)} makes the library's own kind of string, which is immutable if it has such a kind.
 */
record Template(Object source) {
    private static final int SCATTERED_INDEXES = 64;
    private static final int MOST_CONSECUTIVE_INDEXES = 2048;

    /** Its multiples spread evenly, however few of them a batch gets to. */
    private static final double GOLDEN_SECTION = 0.6180339887;

    static Template of(String source) {
        return new Template(Parser.parse(source));
    }

    Object fill(Launcher library, Alphabet alphabet, int size) {
        Edition edition = library.edition();
        Map<String, List<?>> values = new HashMap<>();
        edition.spellings().forEach((common, own) -> values.put(common, form(own)));
        values.put(
                "own",
                form(edition == Edition.SRFI_135 ? "string->text" : edition.isSrfi140() ? "values" : "string-copy"));
        for (String name : Data.symbolsIn(source)) {
            if (name.matches("[A-Z][A-Z-]*")) {
                values.put(name, List.of(valueOf(name, alphabet, size)));
            }
        }
        return library.limits().narrow(Data.substitute(source, values));
    }

    private static Object valueOf(String name, Alphabet alphabet, int size) {
        return switch (name) {
            case "SIZE" -> size;
            case "HALF" -> size / 2;
            case "EIGHTH" -> size / 8;
            case "CHARS" -> alphabet.chars(size);
            case "PIECE" -> alphabet.chars(8);
            case "RUN" -> Str.of('a').cycled(size);
            case "NEAR-RUN" -> Str.of('a').cycled(size / 16).splice(size / 32, size / 32 + 1, Str.of('b'));
            case "WIDE" -> new Datum.Char(alphabet.chars(size).chars().max().orElseThrow());
            case "SCATTERED" ->
                quoted(IntStream.rangeClosed(1, SCATTERED_INDEXES)
                        .map(k -> (int) (k * GOLDEN_SECTION % 1 * (size - 1))));
            case "CONSECUTIVE" -> quoted(IntStream.range(size / 2, size).limit(MOST_CONSECUTIVE_INDEXES));
            default -> throw new IllegalArgumentException("a template has no " + name);
        };
    }

    private static Object quoted(IntStream numbers) {
        return form("quote", numbers.boxed().toList());
    }
}
