package dev.srfistrings.core.codecs;

import dev.srfistrings.api.MalformedTextException;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.building.Copies;
import dev.srfistrings.core.building.Maker;
import dev.srfistrings.core.bytes.Scanners;
import dev.srfistrings.core.bytes.Words;
import dev.srfistrings.core.checks.Checks;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.runs.RunList;
import dev.srfistrings.core.runs.Transcoding;

/** Texts to and from UTF-8. */
public final class Utf8Codec {
    private static final String PROCEDURE = "utf8->string";

    private Utf8Codec() {}

    public static byte[] encode(Storage text, int start, int end) {
        if (text instanceof FlatText flat) {
            return Transcoding.toBytes(
                    flat.encoding(),
                    flat.bytes(),
                    flat.offsetOf(start),
                    flat.offsetOf(end),
                    end - start,
                    Encoding.UTF8);
        }
        return new RunList().add(text, start, end).join(Encoding.UTF8).bytes();
    }

    /** Refuses malformed bytes, with their position. */
    public static KernelText decode(Maker maker, byte[] input, int from, int to) {
        byte[] bytes = Words.padded(input);
        int asciiEnd = Scanners.asciiEnd(bytes, from, to);
        return asciiEnd == to
                ? Copies.ofBytes(maker, Encoding.ASCII, bytes, from, to, Checks.JAVA.resultLength(PROCEDURE, to - from))
                : decodeMixed(maker, bytes, from, asciiEnd, to);
    }

    private static KernelText decodeMixed(Maker maker, byte[] bytes, int from, int asciiEnd, int to) {
        int wellFormedEnd = Scanners.wellFormedUtf8End(bytes, asciiEnd, to);
        if (wellFormedEnd < to) {
            throw new MalformedTextException(PROCEDURE + ": malformed UTF-8 at byte " + wellFormedEnd, wellFormedEnd);
        }
        int length = Checks.JAVA.resultLength(PROCEDURE, asciiEnd - from + Scanners.countUtf8(bytes, asciiEnd, to));
        return Copies.ofBytes(maker, Encoding.UTF8, bytes, from, to, length);
    }
}
