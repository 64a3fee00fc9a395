package dev.srfistrings.conformance.scheme;

import static java.util.stream.Collectors.joining;

import dev.srfistrings.inventory.Datum;
import java.text.Normalizer;
import java.util.List;

/** Writes plain data as R7RS source on one line, with every invisible or look-alike character escaped. */
public final class Printer {
    private static final int BRIEF_CHARS = 400;

    private Printer() {}

    public static String print(Object datum) {
        if (datum instanceof List<?> list) {
            boolean quoted = list.size() == 2 && list.get(0).equals(Data.symbol("quote"));
            return quoted ? "'" + print(list.get(1)) : items("(", list);
        }
        if (datum instanceof Str str) {
            return str.chars().mapToObj(Printer::inString).collect(joining("", "\"", "\""));
        }
        if (datum instanceof Datum.Char ch) {
            return "#\\" + characterName(ch.scalar());
        }
        if (datum instanceof Datum.Symbol symbol) {
            return symbol.name();
        }
        if (datum instanceof Boolean truth) {
            return truth ? "#t" : "#f";
        }
        if (datum instanceof Datum.Vector vector) {
            return items("#(", vector.items());
        }
        if (datum instanceof Data.Bytes bytes) {
            return items("#u8(", bytes.octets());
        }
        if (datum instanceof Datum.Marker marker) {
            return marker == Datum.Marker.EOF ? "#<eof>" : "#<unspecified>";
        }
        return datum instanceof Number
                ? datum.toString()
                : "#<" + datum.getClass().getSimpleName() + ">";
    }

    /** As {@link #print}, but leaves out the middle of a long datum. */
    public static String brief(Object datum) {
        Str whole = Str.of(print(datum));
        int excess = whole.length() - BRIEF_CHARS;
        if (excess <= 0) {
            return whole.toString();
        }
        return whole.splice(BRIEF_CHARS / 2, BRIEF_CHARS / 2 + excess, Str.of(" [" + excess + " more] "))
                .toString();
    }

    private static String items(String opening, List<?> items) {
        return items.stream().map(Printer::print).collect(joining(" ", opening, ")"));
    }

    private static String inString(int ch) {
        return switch (ch) {
            case '"', '\\' -> "\\" + (char) ch;
            case '\n' -> "\\n";
            case '\t' -> "\\t";
            case '\r' -> "\\r";
            default -> ch == ' ' || isVisible(ch) ? Character.toString(ch) : "\\x" + Integer.toHexString(ch) + ";";
        };
    }

    private static String characterName(int ch) {
        return switch (ch) {
            case ' ' -> "space";
            case '\n' -> "newline";
            case '\t' -> "tab";
            default -> isVisible(ch) ? Character.toString(ch) : "x" + Integer.toHexString(ch);
        };
    }

    private static boolean isVisible(int ch) {
        return switch (Character.getType(ch)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.UNASSIGNED,
                    Character.PRIVATE_USE,
                    Character.SURROGATE,
                    Character.NON_SPACING_MARK,
                    Character.SPACE_SEPARATOR,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            // The Kelvin sign looks like a K, and a terminal or an editor that normalizes would paste one.
            default ->
                Character.getDirectionality(ch) != Character.DIRECTIONALITY_RIGHT_TO_LEFT
                        && Normalizer.isNormalized(Character.toString(ch), Normalizer.Form.NFC);
        };
    }
}
