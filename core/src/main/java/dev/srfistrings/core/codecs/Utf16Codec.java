package dev.srfistrings.core.codecs;

import dev.srfistrings.api.MalformedTextException;
import dev.srfistrings.api.Textual;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.building.CharBuilder;
import dev.srfistrings.core.building.Maker;
import dev.srfistrings.core.bytes.Words;
import dev.srfistrings.core.checks.Checks;
import dev.srfistrings.core.reading.Walk;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Texts to and from UTF-16, in which U+FEFF is a character like any other. */
public final class Utf16Codec {
    private static final String PROCEDURE = "utf16->string";

    private Utf16Codec() {}

    public static byte[] encode(Storage text, int start, int end, ByteOrder order) {
        boolean isBigEndian = order.equals(ByteOrder.BIG_ENDIAN);
        byte[] bytes = new byte[(end - start) * Character.BYTES];
        int next = 0;
        Walk walk = new Walk(text, start, end);
        for (int left = end - start; left > 0; left--) {
            int ch = walk.nextInt();
            if (Character.isSupplementaryCodePoint(ch)) {
                if (next + (left + 1) * Character.BYTES > bytes.length) {
                    bytes = Arrays.copyOf(bytes, next + left * 2 * Character.BYTES);
                }
                next = write(bytes, next, Character.highSurrogate(ch), isBigEndian);
                ch = Character.lowSurrogate(ch);
            }
            next = write(bytes, next, (char) ch, isBigEndian);
        }
        return next == bytes.length ? bytes : Arrays.copyOf(bytes, next);
    }

    private static int write(byte[] bytes, int at, char unit, boolean isBigEndian) {
        Words.setChar(bytes, at, isBigEndian ? Character.reverseBytes(unit) : unit);
        return at + Character.BYTES;
    }

    /** Refuses an unpaired surrogate or an odd byte, with its position. */
    public static KernelText decode(Maker maker, byte[] bytes, int from, int to, ByteOrder order) {
        boolean isBigEndian = order.equals(ByteOrder.BIG_ENDIAN);
        CharBuilder chars =
                new CharBuilder(Checks.JAVA, PROCEDURE, Math.min((to - from) / Character.BYTES, Textual.MAX_LENGTH));
        for (int offset = from; offset < to; offset += Character.BYTES) {
            if (to - offset < Character.BYTES) {
                throw malformed(offset);
            }
            char unit = read(bytes, offset, isBigEndian);
            if (!Character.isSurrogate(unit)) {
                chars.add(unit);
            } else if (to - offset >= 2 * Character.BYTES
                    && Character.isSurrogatePair(unit, read(bytes, offset + Character.BYTES, isBigEndian))) {
                offset += Character.BYTES;
                chars.add(Character.toCodePoint(unit, read(bytes, offset, isBigEndian)));
            } else {
                throw malformed(offset);
            }
        }
        return chars.toText(maker);
    }

    private static char read(byte[] bytes, int offset, boolean isBigEndian) {
        char unit = Words.getChar(bytes, offset);
        return isBigEndian ? Character.reverseBytes(unit) : unit;
    }

    private static MalformedTextException malformed(int byteOffset) {
        return new MalformedTextException(PROCEDURE + ": malformed UTF-16 at byte " + byteOffset, byteOffset);
    }
}
