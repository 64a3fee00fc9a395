package dev.srfistrings.conformance.model;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.srfistrings.conformance.scheme.Str;
import dev.srfistrings.conformance.subject.Edition;
import dev.srfistrings.inventory.Datum;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Map;

/** UTF-8, UTF-16 and ports, by way of the JDK. */
final class Encoding {
    private static final String MARK = "\uFEFF";

    private Encoding() {}

    static void define(Definitions model) {
        Map.of("utf8", UTF_8, "utf16be", UTF_16BE, "utf16le", UTF_16LE).forEach((name, charset) -> {
            model.add("string->" + name, args -> source(args).getBytes(charset));
            model.add(name + "->string", args -> {
                String decoded = decode(args, charset);
                args.leftOpenIf(charset.equals(UTF_8) && decoded.startsWith(MARK));
                return Str.of(decoded).toArray();
            });
        });
        model.add("string->utf16", args -> {
            args.leftOpenIf(true);
            return (MARK + source(args)).getBytes(UTF_16BE);
        });
        model.add("utf16->string", args -> {
            Span range = byteRange(args);
            byte[] bytes = args.get(0, byte[].class);
            boolean little =
                    range.length() >= 2 && bytes[range.start] == (byte) 0xFF && bytes[range.start + 1] == (byte) 0xFE;
            String decoded = decode(args, little ? UTF_16LE : UTF_16BE);
            args.leftOpenIf(!decoded.isEmpty() && !decoded.startsWith(MARK));
            return Str.of(decoded.startsWith(MARK) ? decoded.substring(1) : decoded)
                    .toArray();
        });
        model.add("read-line", Encoding::readLine);
        model.add("read-string", Encoding::readString);
        model.add(
                "get-output-string",
                args -> Str.of(args.get(0, StringWriter.class).toString()).toArray());
    }

    private static String source(Args args) {
        return Str.of(args.range(0, 1).chars()).toString();
    }

    /** Only its bounds mean anything. */
    private static Span byteRange(Args args) {
        return args.range(new int[args.get(0, byte[].class).length], 1);
    }

    private static String decode(Args args, Charset charset) {
        Span range = byteRange(args);
        boolean oddStartIsWrong = !charset.equals(UTF_8) && args.edition == Edition.SRFI_135;
        Erroneous.unless(!oddStartIsWrong || range.start % 2 == 0, "an odd start");
        try {
            ByteBuffer bytes = ByteBuffer.wrap(args.get(0, byte[].class), range.start, range.length());
            return charset.newDecoder().decode(bytes).toString();
        } catch (CharacterCodingException malformed) {
            throw new Erroneous("malformed " + charset);
        }
    }

    private static Object readLine(Args args) {
        Reader port = args.get(0, Reader.class);
        if (peek(port) < 0) {
            return Datum.Marker.EOF;
        }
        StringBuilder line = new StringBuilder();
        int unit = read(port);
        for (; unit >= 0 && unit != '\n' && unit != '\r'; unit = read(port)) {
            line.append((char) unit);
        }
        // R7RS lets a Scheme know more line ends.
        args.leftOpenIf(line.chars().anyMatch(ch -> "\u000B\f\u0085\u2028\u2029".indexOf(ch) >= 0));
        if (unit == '\r' && peek(port) == '\n') {
            read(port);
        }
        return line.codePoints().toArray();
    }

    private static Object readString(Args args) {
        Reader port = args.get(1, Reader.class);
        int wanted = args.natural(0);
        if (peek(port) < 0) {
            args.leftOpenIf(wanted == 0);
            return Datum.Marker.EOF;
        }
        StringBuilder chars = new StringBuilder();
        for (int count = 0; count < wanted && peek(port) >= 0; count++) {
            char unit = (char) read(port);
            chars.append(unit);
            if (Character.isHighSurrogate(unit)) {
                chars.append((char) read(port));
            }
        }
        return chars.codePoints().toArray();
    }

    private static int peek(Reader port) {
        try {
            port.mark(1);
            int unit = port.read();
            port.reset();
            return unit;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static int read(Reader port) {
        try {
            return port.read();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
