package dev.srfistrings.conformance.scheme;

import dev.srfistrings.inventory.Datum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads the kit's own Scheme source into plain data. It has no dotted pairs and no block comments. Bad source throws
 * {@link IllegalArgumentException}, with its line.
 */
public final class Parser {
    private static final int MOST_DEPTH = 100;
    private static final Pattern BLANK = Pattern.compile("(?:\\s++|;[^\\n]*+)*+");
    private static final Pattern TOKEN =
            Pattern.compile("[()'\"]|#\\(|#u8\\(|#\\\\.[^\\s()]*|[^\\s()'\";]+", Pattern.DOTALL);

    private final String source;
    private int offset;

    private Parser(String source) {
        this.source = source;
    }

    /** Returns every datum of {@code source}. */
    public static List<Object> parseAll(String source) {
        Parser parser = new Parser(source);
        List<Object> data = new ArrayList<>();
        while (parser.skipBlanks() < source.length()) {
            data.add(parser.datum(0));
        }
        return data;
    }

    /** Returns the first datum of {@code source}. */
    public static Object parse(String source) {
        return new Parser(source).datum(0);
    }

    private Object datum(int depth) {
        if (depth > MOST_DEPTH) {
            throw error("the nesting is deeper than " + MOST_DEPTH + " levels");
        }
        skipBlanks();
        String token = take(TOKEN);
        return switch (token) {
            case "(" -> items(depth);
            case "#(" -> new Datum.Vector(items(depth));
            case "#u8(" -> Data.Bytes.of(items(depth).stream().mapToInt(this::octet));
            case ")" -> throw error("a parenthesis closes nothing");
            case "'" -> Data.form("quote", datum(depth + 1));
            case "\"" -> string();
            case "#t" -> true;
            case "#f" -> false;
            default -> token.startsWith("#\\") ? character(token.substring(2)) : atom(token);
        };
    }

    private List<Object> items(int depth) {
        List<Object> items = new ArrayList<>();
        while (!source.startsWith(")", skipBlanks())) {
            items.add(datum(depth + 1));
        }
        offset++;
        return List.copyOf(items);
    }

    private Integer octet(Object item) {
        if (item instanceof Integer octet && octet >= 0 && octet <= 0xFF) {
            return octet;
        }
        throw error(Printer.brief(item) + " is not a byte");
    }

    private Object atom(String token) {
        if (token.matches("-?\\d+")) {
            BigInteger integer = new BigInteger(token);
            return integer.bitLength() < Integer.SIZE ? (Object) integer.intValue() : integer;
        }
        if (!token.matches("-?\\d+\\.\\d+([eE]-?\\d+)?")) {
            return Data.symbol(token);
        }
        double real = Double.parseDouble(token);
        if (Double.isInfinite(real)) {
            throw error("the number " + token + " is too large");
        }
        return real;
    }

    private Datum.Char character(String name) {
        if (name.codePointCount(0, name.length()) == 1) {
            return new Datum.Char(name.codePointAt(0));
        }
        return new Datum.Char(
                switch (name) {
                    case "space" -> ' ';
                    case "newline" -> '\n';
                    case "tab" -> '\t';
                    default -> {
                        if (!name.matches("x\\p{XDigit}+")) {
                            throw error("no character is named " + name);
                        }
                        yield codePoint(name.substring(1));
                    }
                });
    }

    private int codePoint(String hexDigits) {
        int value = hexDigits.matches("0*\\p{XDigit}{1,6}") ? Integer.parseInt(hexDigits, 16) : -1;
        if (!Character.isValidCodePoint(value)) {
            throw error("no character has the code x" + hexDigits);
        }
        return value;
    }

    private Str string() {
        IntStream.Builder chars = IntStream.builder();
        for (int ch = next(); ch != '"'; ch = next()) {
            chars.add(ch == '\\' ? escape() : ch);
        }
        return Str.of(chars.build().toArray());
    }

    private int escape() {
        int letter = next();
        return switch (letter) {
            case 'n' -> '\n';
            case 't' -> '\t';
            case 'r' -> '\r';
            case '"', '\\' -> letter;
            case 'x' -> {
                int end = source.indexOf(';', offset);
                if (end < 0) {
                    throw error("the escape \\x has no semicolon");
                }
                int ch = codePoint(source.substring(offset, end));
                offset = end + 1;
                yield ch;
            }
            default -> throw error("there is no escape \\" + Character.toString(letter));
        };
    }

    private int next() {
        if (offset == source.length()) {
            throw error("a string is not closed");
        }
        int ch = source.codePointAt(offset);
        offset += Character.charCount(ch);
        return ch;
    }

    private int skipBlanks() {
        take(BLANK);
        return offset;
    }

    private String take(Pattern pattern) {
        Matcher matcher = pattern.matcher(source).region(offset, source.length());
        if (!matcher.lookingAt()) {
            throw error("a list is not closed");
        }
        offset = matcher.end();
        return matcher.group();
    }

    private IllegalArgumentException error(String problem) {
        return new IllegalArgumentException(
                "line " + Math.max(1, source.substring(0, offset).lines().count()) + ": " + problem);
    }
}
