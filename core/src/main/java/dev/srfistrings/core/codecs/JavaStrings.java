package dev.srfistrings.core.codecs;

import dev.srfistrings.api.MalformedTextException;
import dev.srfistrings.api.Textual;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.building.CharBuilder;
import dev.srfistrings.core.building.Copies;
import dev.srfistrings.core.building.Maker;
import dev.srfistrings.core.bytes.Lanes;
import dev.srfistrings.core.bytes.Scanners;
import dev.srfistrings.core.bytes.Words;
import dev.srfistrings.core.checks.Checks;
import dev.srfistrings.core.runs.Transcoding;
import java.nio.charset.StandardCharsets;

/** Makes texts of Java strings, through the JDK's encoders where they serve, since those have intrinsics. */
public final class JavaStrings {
    /** What the JDK's encoders write for a character that they cannot encode. */
    private static final byte REPLACEMENT = '?';

    private JavaStrings() {}

    /** Refuses an unpaired surrogate, with its position. */
    public static KernelText toText(Maker maker, String procedure, String string) {
        int units = string.length();
        if (units > Textual.MAX_LENGTH) {
            return byCodePoints(maker, procedure, string);
        } else if (maker.wantsUtf8() && units >= Long.BYTES) {
            return asUtf8(maker, procedure, string);
        } else if (units == 0 || (string.charAt(0) | string.charAt(units / 2)) <= 0xFF) {
            byte[] bytes = latin1Of(string);
            if (Lanes.isAsciiWithout(bytes, REPLACEMENT)) {
                return Copies.ofOwnBytes(maker, Encoding.ASCII, bytes, units);
            } else if (isFaithful(bytes, string)) {
                return Copies.ofOwnBytes(maker, Transcoding.narrowest(Encoding.LATIN1, bytes, 0, units), bytes, units);
            }
        }
        return maker.wantsUtf8() ? asUtf8(maker, procedure, string) : asUcs2(maker, procedure, string);
    }

    /** Returns an array as from {@link Words#allocate}, with the replacement for each unit above U+00FF. */
    private static byte[] latin1Of(String string) {
        int units = string.length();
        if (units >= Long.BYTES) {
            byte[] bytes = string.getBytes(StandardCharsets.ISO_8859_1);
            // A surrogate pair gets one replacement, and so may leave less than a word.
            return Words.padded(bytes);
        }
        byte[] bytes = new byte[Long.BYTES];
        for (int index = 0; index < units; index++) {
            char unit = string.charAt(index);
            bytes[index] = unit <= 0xFF ? (byte) unit : REPLACEMENT;
        }
        return bytes;
    }

    private static boolean isFaithful(byte[] latin1, String string) {
        for (int from = 0; ; from++) {
            from = Lanes.indexOf(latin1, from, latin1.length, 0, REPLACEMENT);
            if (from < 0 || string.charAt(from) != REPLACEMENT) {
                return from < 0;
            }
        }
    }

    private static KernelText asUtf8(Maker maker, String procedure, String string) {
        byte[] encoded = string.getBytes(StandardCharsets.UTF_8);
        int byteCount = encoded.length;
        byte[] bytes = Words.padded(encoded);
        if (Lanes.indexOf(bytes, 0, byteCount, 0, REPLACEMENT) >= 0) {
            checkSurrogates(procedure, string);
        }
        return byteCount == string.length()
                ? maker.adopt(Encoding.ASCII, bytes, byteCount, byteCount)
                : maker.adopt(Encoding.UTF8, bytes, byteCount, Scanners.countUtf8(bytes, 0, byteCount));
    }

    /** The string holds a unit above U+00FF. */
    private static KernelText asUcs2(Maker maker, String procedure, String string) {
        int units = string.length();
        byte[] bytes = Words.allocate(units * Character.BYTES);
        for (int index = 0; index < units; index++) {
            char unit = string.charAt(index);
            if (Character.isSurrogate(unit)) {
                return byCodePoints(maker, procedure, string);
            }
            Words.setChar(bytes, index * Character.BYTES, unit);
        }
        return Copies.ofOwnBytes(maker, Encoding.UCS2, bytes, units);
    }

    private static KernelText byCodePoints(Maker maker, String procedure, String string) {
        checkSurrogates(procedure, string);
        CharBuilder chars = new CharBuilder(Checks.JAVA, procedure, string.codePointCount(0, string.length()));
        for (int unit = 0; unit < string.length(); ) {
            int ch = string.codePointAt(unit);
            chars.add(ch);
            unit += Character.charCount(ch);
        }
        return chars.toText(maker);
    }

    private static void checkSurrogates(String procedure, String string) {
        for (int unit = 0; unit < string.length(); unit++) {
            if (Character.isSurrogate(string.charAt(unit))) {
                if (!Character.isSupplementaryCodePoint(string.codePointAt(unit))) {
                    throw new MalformedTextException(
                            procedure
                                    + ": unpaired surrogate U+%04X at UTF-16 index "
                                            .formatted((int) string.charAt(unit))
                                    + unit,
                            unit);
                }
                unit++;
            }
        }
    }
}
