package dev.srfistrings.conformance.scheme;

import dev.srfistrings.inventory.Datum;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the kit's own Scheme source into plain data. It has no dotted pairs and no block comments. */
public final class Parser {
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
            data.add(parser.datum());
        }
        return data;
    }

    /** Returns the first datum of {@code source}. */
    public static Object parse(String source) {
        return new Parser(source).datum();
    }

    private Object datum() {
        skipBlanks();
        String token = take(TOKEN);
        return switch (token) {
            case "(" -> items();
            case "#(" -> new Datum.Vector(items());
            case "#u8(" ->
                new Data.Bytes(items().stream().map(Integer.class::cast).toList());
            case ")" -> throw error("a parenthesis closes nothing");
            case "'" -> Data.form("quote", datum());
            case "\"" -> string();
            case "#t" -> true;
            case "#f" -> false;
            default -> token.startsWith("#\\") ? character(token.substring(2)) : atom(token);
        };
    }

    private List<Object> items() {
        List<Object> items = new ArrayList<>();
        while (!source.startsWith(")", skipBlanks())) {
            items.add(datum());
        }
        offset++;
        return List.copyOf(items);
    }

    private static Object atom(String token) {
        if (token.matches("-?\\d+")) {
            BigInteger integer = new BigInteger(token);
            return integer.bitLength() < Integer.SIZE ? (Object) integer.intValue() : integer;
        }
        return token.matches("-?\\d+\\.\\d+") ? (Object) Double.valueOf(token) : Data.symbol(token);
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
                        yield Integer.parseInt(name.substring(1), 16);
                    }
                });
    }

    private Str string() {
        StringBuilder chars = new StringBuilder();
        for (char unit = next(); unit != '"'; unit = next()) {
            chars.appendCodePoint(unit == '\\' ? escape() : unit);
        }
        return Str.of(chars.toString());
    }

    private int escape() {
        char letter = next();
        return switch (letter) {
            case 'n' -> '\n';
            case 't' -> '\t';
            case 'r' -> '\r';
            case '"', '\\' -> letter;
            case 'x' -> {
                int start = offset;
                offset = source.indexOf(';', start) + 1;
                yield Integer.parseInt(source.substring(start, offset - 1), 16);
            }
            default -> throw error("there is no escape \\" + letter);
        };
    }

    private char next() {
        if (offset == source.length()) {
            throw error("a string is not closed");
        }
        return source.charAt(offset++);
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
                "line " + source.substring(0, offset).lines().count() + ": " + problem);
    }
}
