package dev.srfistrings.core.algorithms;

import dev.srfistrings.api.MalformedTextException;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.bytes.Scanners;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Validates outside input and shows it as a run. Malformed input is refused with its position. */
public final class Decoding {
    private Decoding() {}

    public static Run javaString(String procedure, String string) {
        int allBits = 0;
        for (int unit = 0; unit < string.length() && allBits <= 0xFF; unit++) {
            allBits |= string.charAt(unit);
        }
        if (allBits <= 0xFF) {
            int length = Checks.JAVA.resultLength(procedure, string.length());
            return Run.ofFixed(Encoding.narrowestFor(allBits), string.getBytes(StandardCharsets.ISO_8859_1), 0, length);
        }
        CharBuilder chars = new CharBuilder(Checks.JAVA, procedure, string.codePointCount(0, string.length()));
        for (int unit = 0; unit < string.length(); ) {
            int ch = string.codePointAt(unit);
            if (ch >= Character.MIN_SURROGATE && ch <= Character.MAX_SURROGATE) {
                throw new MalformedTextException(
                        procedure + ": unpaired surrogate U+%04X at UTF-16 index ".formatted(ch) + unit, unit);
            }
            chars.add(ch);
            unit += Character.charCount(ch);
        }
        return chars.toRun();
    }

    /** Returns a view of {@code bytes}. */
    public static Run utf8(Checks checks, String procedure, byte[] bytes, int from, int to) {
        int asciiEnd = Scanners.BEST.asciiEnd(bytes, from, to);
        int length = asciiEnd - from;
        if (asciiEnd < to) {
            int wellFormedEnd = Scanners.BEST.wellFormedUtf8End(bytes, asciiEnd, to);
            if (wellFormedEnd < to) {
                throw malformed(checks.name(procedure), "UTF-8", wellFormedEnd);
            }
            length += Scanners.BEST.countUtf8(bytes, asciiEnd, to);
        }
        checks.resultLength(procedure, length);
        return new Run(asciiEnd == to ? Encoding.ASCII : Encoding.UTF8, bytes, from, to, length);
    }

    public static Charset utf16In(ByteOrder order) {
        return order.equals(ByteOrder.BIG_ENDIAN) ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /** Decodes in the byte order of {@code charset}. */
    public static Run utf16(Checks checks, String procedure, Charset charset, byte[] bytes, int from, int to) {
        ByteBuffer input = ByteBuffer.wrap(bytes, from, to - from);
        CharBuffer units = CharBuffer.allocate((to - from) / 2);
        if (charset.newDecoder().decode(input, units, true).isError()) {
            throw malformed(checks.name(procedure), "UTF-16", input.position());
        }
        return javaString(procedure, units.flip().toString());
    }

    private static MalformedTextException malformed(String procedure, String encoding, int byteOffset) {
        return new MalformedTextException(procedure + ": malformed " + encoding + " at byte " + byteOffset, byteOffset);
    }
}
