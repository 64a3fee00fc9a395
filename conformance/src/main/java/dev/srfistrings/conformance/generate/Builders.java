package dev.srfistrings.conformance.generate;

import static dev.srfistrings.conformance.scheme.Data.concat;
import static dev.srfistrings.conformance.scheme.Data.form;
import static dev.srfistrings.conformance.scheme.Data.symbol;

import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Parser;
import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.inventory.Datum;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Short expressions for long strings that mostly repeat themselves. They use only the string procedures of R7RS. */
final class Builders {
    private static final int SHORTEST_REPETITION = 48;
    private static final int LONGEST_UNIT = 16;
    private static final Object DOUBLING = Parser.parse(
            "(do ((unit UNIT (string-append unit unit))) ((< LENGTH (string-length unit)) (substring unit 0 LENGTH)))");

    private Builders() {}

    static Object string(Edition edition, Shape.Kind kind, Str chars) {
        List<Object> pieces = pieces(chars);
        if (pieces.size() == 1 && pieces.get(0) instanceof Str) {
            return Shape.FRESH.build(edition, kind, chars, 0);
        }
        boolean isMade = pieces.size() == 1 && ((List<?>) pieces.get(0)).get(0).equals(symbol("make-string"));
        boolean wantsIstring = edition.isSrfi140() && kind != Shape.Kind.MUTABLE;
        Object whole =
                pieces.size() == 1 && !(isMade && wantsIstring) ? pieces.get(0) : concat(form("string-append"), pieces);
        if (edition == Edition.SRFI_135 && kind == Shape.Kind.TEXT) {
            return form("string->text", whole);
        }
        return edition.isSrfi140() && !wantsIstring && !isMade ? form("string-copy", whole) : whole;
    }

    /** Returns an expression for characters that are held by something else than a string. */
    static Object sequence(Edition edition, Part.Holder holder, Str chars) {
        Object string = string(edition, Shape.Kind.LITERAL, chars);
        Object list = form(edition.spell("string->list"), string);
        return switch (holder) {
            case LIST -> list;
            case ARGUMENTS -> new Spread(list);
            case VECTOR ->
                edition.hasTexts() ? form(edition.spell("string->vector"), string) : form("list->vector", list);
            default ->
                form(edition.spell("string->" + holder.name().replace("_", "").toLowerCase(Locale.ROOT)), string);
        };
    }

    /** Returns literals, and an expression for each long repetition between them. */
    private static List<Object> pieces(Str chars) {
        List<Object> pieces = new ArrayList<>();
        int written = 0;
        int start = 0;
        while (start + SHORTEST_REPETITION <= chars.length()) {
            int unit = unitAt(chars, start);
            if (unit == 0) {
                start++;
                continue;
            }
            if (written < start) {
                pieces.add(chars.slice(written, start));
            }
            int end = repetitionEnd(chars, start, unit, chars.length());
            pieces.add(repetition(chars.slice(start, start + unit), end - start));
            start = end;
            written = end;
        }
        if (written < chars.length() || pieces.isEmpty()) {
            pieces.add(chars.slice(written, chars.length()));
        }
        return pieces;
    }

    /** Returns the length of the shortest unit that repeats for long from here, or 0. */
    private static int unitAt(Str chars, int start) {
        int enough = start + SHORTEST_REPETITION;
        for (int unit = 1; unit <= LONGEST_UNIT; unit++) {
            if (repetitionEnd(chars, start, unit, enough) == enough) {
                return unit;
            }
        }
        return 0;
    }

    private static int repetitionEnd(Str chars, int start, int unit, int limit) {
        int end = start + unit;
        while (end < limit && chars.at(end) == chars.at(end - unit)) {
            end++;
        }
        return end;
    }

    private static Object repetition(Str unit, int length) {
        return unit.length() == 1
                ? form("make-string", length, new Datum.Char(unit.at(0)))
                : Data.substitute(DOUBLING, Map.of("UNIT", List.of(unit), "LENGTH", List.of(length)));
    }
}
