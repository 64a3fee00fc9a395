package dev.srfistrings.scheme;

import static java.util.stream.Collectors.joining;

import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.Textual;
import dev.srfistrings.scheme.internal.eval.Machine;
import gnu.kawa.io.InPort;
import gnu.kawa.io.OutPort;
import gnu.lists.Sequence;
import gnu.lists.U8Vector;
import gnu.mapping.Procedure;
import gnu.mapping.Symbol;
import gnu.mapping.Values;
import gnu.math.Complex;
import gnu.text.Char;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The printed forms of the values that hold no others. */
final class Atoms {
    private static final Map<Integer, String> CHARACTER_NAMES = Map.of(
            0,
            "null",
            7,
            "alarm",
            8,
            "backspace",
            9,
            "tab",
            10,
            "newline",
            13,
            "return",
            27,
            "escape",
            32,
            "space",
            127,
            "delete");
    private static final Map<Integer, String> ESCAPES = Map.of(7, "\\a", 8, "\\b", 9, "\\t", 10, "\\n", 13, "\\r");
    private static final Pattern NEEDS_BARS =
            Pattern.compile("^\\.?$|^#|^[+-]?\\.?[0-9]|^[+-](?i:nan|inf)\\.0|[\\p{Z}\\p{Cc}()\\[\\]{}\"';`,|\\\\]");

    private Atoms() {}

    static String write(Object value) {
        if (value instanceof Textual string) {
            return quoted(string.toString(), '"');
        }
        if (value instanceof Char character) {
            int ch = character.intValue();
            boolean isPlain = isVisible(ch) && !Character.isSpaceChar(ch);
            return "#\\" + CHARACTER_NAMES.getOrDefault(ch, isPlain ? Character.toString(ch) : hex(ch));
        }
        if (value instanceof Symbol symbol) {
            String name = symbol.getName();
            boolean isPlain = !NEEDS_BARS.matcher(name).find() && NumberSyntax.parse(name, 10) == null;
            return isPlain ? name : quoted(name, '|');
        }
        return display(value);
    }

    static String display(Object value) {
        if (value instanceof Boolean truth) {
            return truth ? "#t" : "#f";
        }
        if (value instanceof Char character) {
            return Character.toString(character.intValue());
        }
        if (value instanceof Complex number) {
            return NumberSyntax.format(number, 10);
        }
        if (value instanceof U8Vector bytes) {
            return IntStream.range(0, bytes.size())
                    .mapToObj(index -> Integer.toString(bytes.getInt(index)))
                    .collect(joining(" ", "#u8(", ")"));
        }
        if (value instanceof Procedure procedure) {
            return procedure.getName() == null ? "#<procedure>" : "#<procedure " + procedure.getName() + ">";
        }
        if (value instanceof CharSet set) {
            return "#<char-set of " + set.codePoints().count() + ">";
        }
        if (value instanceof InPort || value instanceof OutPort) {
            return value instanceof InPort ? "#<input-port>" : "#<output-port>";
        }
        if (value instanceof Values || value == Machine.UNSPECIFIED) {
            return "#<unspecified>";
        }
        return value == Sequence.eofValue ? "#<eof>" : String.valueOf(value);
    }

    private static String quoted(String characters, char quote) {
        StringBuilder out = new StringBuilder().append(quote);
        characters.codePoints().forEach(ch -> {
            if (ch == quote || ch == '\\') {
                out.append('\\').append((char) ch);
            } else if (isVisible(ch)) {
                out.appendCodePoint(ch);
            } else {
                out.append(ESCAPES.getOrDefault(ch, "\\" + hex(ch) + ";"));
            }
        });
        return out.append(quote).toString();
    }

    private static String hex(int ch) {
        return "x" + Integer.toHexString(ch);
    }

    private static boolean isVisible(int ch) {
        return switch (Character.getType(ch)) {
            case Character.CONTROL, Character.SURROGATE, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                false;
            default -> true;
        };
    }
}
