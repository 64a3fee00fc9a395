package dev.srfistrings.bridge.process;

import dev.srfistrings.conformance.scheme.Data;
import dev.srfistrings.conformance.scheme.Printer;
import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.conformance.subject.Outcome;
import dev.srfistrings.inventory.Datum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.StringTokenizer;
import java.util.function.IntUnaryOperator;

/**
 * What crosses the pipes. It is ASCII, with characters as decimal code points, so that neither a locale nor a Scheme's
 * own escapes can change a string.
 *
 * <p>A request is {@code value EXPRESSION}, {@code hold SLOT EXPRESSION} or {@code repeat SLOT COUNT}. An expression is
 * a datum for {@code read}, with tagged vectors in place of literals: {@code #(s 97 955)} is a string, {@code #(r 9 97
 * 955)} that string nine times over, {@code #(p "abb" 97 955)} one with a letter for each of those characters,
 * {@code #(c 97)} a character, {@code #(v ...)} a vector and {@code #(b ...)} a
 * bytevector. An answer is words, among which parentheses mean nothing: {@code value} or {@code raised}, and one datum.
 * That is a tag and what the tag needs, with the length of a sequence before its items: {@code l 2 t s 1 97} is {@code
 * (#t "a")}. {@code x} before {@code l} or {@code v} says that the items are characters, and stand as bare code points.
 * Among those, and in a string or a bytevector, -k stands for k numbers that each repeat the one 84 places back.
 */
final class Wire {
    static final String BLANKS = " \t\n\r\f()";

    private static final int MOST_DEPTH = 100;
    private static final int PERIOD_CHARS = 64;
    private static final int PALETTE_LETTERS = 26;
    private static final int MOST_ITEMS = 1 << 23;

    /** A multiple of most short periods. */
    private static final int LAG = 84;

    private final StringTokenizer words;

    private Wire(String answer) {
        this.words = new StringTokenizer(answer, BLANKS);
    }

    static String encode(Object expression) {
        StringBuilder out = new StringBuilder();
        encode(expression, out);
        return out.toString();
    }

    private static void encode(Object datum, StringBuilder out) {
        if (datum instanceof List<?> list) {
            encodeAll("(", list, out);
        } else if (datum instanceof Str str) {
            encodeString(str, out);
        } else if (datum instanceof Datum.Char ch) {
            out.append("#(c ").append(ch.scalar()).append(')');
        } else if (datum instanceof Datum.Vector vector) {
            encodeAll("#(v", vector.items(), out);
        } else if (datum instanceof Data.Bytes bytes) {
            encodeAll("#(b", bytes.octets(), out);
        } else {
            out.append(Printer.print(datum));
        }
    }

    /** A reader that is written in Scheme takes ten times as long over a number as over a letter of a string. */
    private static void encodeString(Str str, StringBuilder out) {
        int times = str.length() / PERIOD_CHARS;
        if (times > 1 && str.slice(0, PERIOD_CHARS).cycled(times * PERIOD_CHARS).equals(str)) {
            encodeAll("#(r " + times, str.slice(0, PERIOD_CHARS).chars().boxed().toList(), out);
            return;
        }
        List<Integer> palette =
                str.chars().distinct().limit(PALETTE_LETTERS + 1).boxed().toList();
        if (palette.size() <= PALETTE_LETTERS && str.length() > 2 * palette.size() + 4) {
            StringBuilder letters = new StringBuilder("#(p \"");
            str.chars().forEach(ch -> letters.append((char) ('a' + palette.indexOf(ch))));
            encodeAll(letters + "\"", palette, out);
        } else {
            encodeAll("#(s", str.chars().boxed().toList(), out);
        }
    }

    private static void encodeAll(String opening, List<?> items, StringBuilder out) {
        out.append(opening);
        for (Object item : items) {
            encode(item, out.charAt(out.length() - 1) == '(' ? out : out.append(' '));
        }
        out.append(')');
    }

    static Outcome decode(String answer) {
        Wire wire = new Wire(answer);
        try {
            String kind = wire.words.nextToken();
            Object datum = wire.datum(0);
            if (wire.words.hasMoreTokens()) {
                throw new IllegalArgumentException("it goes on after its end");
            }
            return switch (kind) {
                case "value" -> new Outcome.Value(datum);
                case "raised" -> new Outcome.Raised(Child.oneLine(datum.toString()));
                default -> throw new IllegalArgumentException("it is neither a value nor an error");
            };
        } catch (NoSuchElementException | IllegalArgumentException garbled) {
            String problem = garbled instanceof NoSuchElementException ? "it is cut off" : garbled.getMessage();
            return new Outcome.Broken("a result that cannot be read: " + Child.oneLine(String.valueOf(problem)));
        }
    }

    private Object datum(int depth) {
        if (depth > MOST_DEPTH) {
            throw new IllegalArgumentException("it is nested too deeply");
        }
        String tag = words.nextToken();
        return switch (tag) {
            case "t" -> true;
            case "f" -> false;
            case "e" -> Datum.Marker.EOF;
            case "n" -> number(words.nextToken());
            case "c" -> new Datum.Char(requireCodePoint(integer()));
            case "s" -> string();
            // What is not plain data stands as its written form, which equals no expected value.
            case "y", "o" -> Data.symbol(string().toString());
            case "b" -> Data.Bytes.of(Arrays.stream(numbers(Wire::requireOctet)));
            case "x" -> characters();
            case "l" -> items(depth);
            case "v" -> new Datum.Vector(items(depth));
            default -> throw new IllegalArgumentException("it has the unknown tag " + tag);
        };
    }

    private List<Object> items(int depth) {
        List<Object> items = new ArrayList<>();
        for (int left = length(); left > 0; left--) {
            items.add(datum(depth + 1));
        }
        return items;
    }

    private Str string() {
        return Str.owning(numbers(Wire::requireCodePoint));
    }

    private Object characters() {
        String kind = words.nextToken();
        List<Datum.Char> chars = Data.characters(string().chars());
        return switch (kind) {
            case "l" -> chars;
            case "v" -> new Datum.Vector(chars);
            default -> throw new IllegalArgumentException("it has the unknown tag " + kind);
        };
    }

    private int[] numbers(IntUnaryOperator checked) {
        int length = length();
        int[] numbers = new int[Math.min(length, LAG)];
        int filled = 0;
        while (filled < length) {
            int number = integer();
            boolean repeats = number < 0 && filled >= LAG && number >= filled - length;
            int end = repeats ? filled - number : filled + 1;
            if (end > MOST_ITEMS) {
                throw new IllegalArgumentException("it has over " + MOST_ITEMS + " items");
            }
            numbers = end > numbers.length ? Arrays.copyOf(numbers, Math.min(length, 2 * end)) : numbers;
            for (; filled < end; filled++) {
                numbers[filled] = repeats ? numbers[filled - LAG] : checked.applyAsInt(number);
            }
        }
        return numbers;
    }

    private static int requireCodePoint(int value) {
        if (!Character.isValidCodePoint(value)) {
            throw new IllegalArgumentException("it has the character " + value + ", which is outside Unicode");
        }
        return value;
    }

    private static int requireOctet(int value) {
        if (value < 0 || value > 0xFF) {
            throw new IllegalArgumentException("it has the byte " + value);
        }
        return value;
    }

    /** The length is the child's word, so nothing is allocated by it. */
    private int length() {
        int length = integer();
        if (length < 0) {
            throw new IllegalArgumentException("it has the length " + length);
        }
        return length;
    }

    private int integer() {
        return Integer.parseInt(words.nextToken());
    }

    private static Object number(String digits) {
        BigInteger integer = new BigInteger(digits);
        return integer.bitLength() < Integer.SIZE ? (Object) integer.intValue() : integer;
    }
}
