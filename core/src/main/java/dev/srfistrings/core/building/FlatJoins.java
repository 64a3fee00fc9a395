package dev.srfistrings.core.building;

import dev.srfistrings.api.Textual;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.bytes.Words;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.reading.MutableContent;
import dev.srfistrings.core.reading.Storages;
import dev.srfistrings.core.runs.Transcoding;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Joins whole flat texts for a maker of flat texts, with one allocation and no look at their characters. */
public final class FlatJoins {
    private FlatJoins() {}

    /** The result must not be too long. */
    public static KernelText of(Maker maker, FlatText first, FlatText second) {
        Encoding encoding = encodingOf(maker, first).wider(encodingOf(maker, second));
        int byteCount = byteCountIn(encoding, first) + byteCountIn(encoding, second);
        byte[] bytes = Words.allocate(byteCount);
        append(second, encoding, bytes, append(first, encoding, bytes, 0));
        return maker.adopt(encoding, bytes, byteCount, first.length() + second.length());
    }

    /** The result must not be too long. */
    public static KernelText of(Maker maker, FlatText first, FlatText second, FlatText third) {
        Encoding encoding =
                encodingOf(maker, first).wider(encodingOf(maker, second)).wider(encodingOf(maker, third));
        int byteCount = byteCountIn(encoding, first) + byteCountIn(encoding, second) + byteCountIn(encoding, third);
        byte[] bytes = Words.allocate(byteCount);
        append(third, encoding, bytes, append(second, encoding, bytes, append(first, encoding, bytes, 0)));
        return maker.adopt(encoding, bytes, byteCount, first.length() + second.length() + third.length());
    }

    /** Returns the parts with any delimiter between them, or null if one is not flat or the result would be too long. */
    public static @Nullable KernelText of(Maker maker, Object[] parts, @Nullable FlatText delimiter) {
        int delimiters = delimiter == null ? 0 : Math.max(0, parts.length - 1);
        Encoding encoding = delimiter == null || delimiters == 0 ? Encoding.ASCII : encodingOf(maker, delimiter);
        long length = delimiter == null ? 0 : (long) delimiters * delimiter.length();
        long utf8Bytes =
                delimiter == null || !maker.wantsUtf8() ? 0 : (long) delimiters * byteCountIn(Encoding.UTF8, delimiter);
        for (Object part : parts) {
            FlatText flat = flatOrNull(part);
            if (flat == null) {
                return null;
            }
            encoding = encoding.wider(encodingOf(maker, flat));
            length += flat.length();
            utf8Bytes += maker.wantsUtf8() ? byteCountIn(Encoding.UTF8, flat) : 0;
        }
        if (length > Textual.MAX_LENGTH) {
            return null;
        }
        int byteCount = (int) (maker.wantsUtf8() ? utf8Bytes : length << encoding.shift());
        byte[] bytes = Words.allocate(byteCount);
        for (int slot = 0, next = 0; slot < parts.length; slot++) {
            if (slot > 0 && delimiter != null) {
                next = append(delimiter, encoding, bytes, next);
            }
            next = append(Objects.requireNonNull(flatOrNull(parts[slot])), encoding, bytes, next);
        }
        return maker.adopt(encoding, bytes, byteCount, (int) length);
    }

    private static @Nullable FlatText flatOrNull(Object part) {
        if (part instanceof FlatText flat) {
            return flat;
        }
        return part instanceof MutableContent && Storages.of((Textual) part) instanceof FlatText flat ? flat : null;
    }

    private static Encoding encodingOf(Maker maker, FlatText text) {
        if (text.isAscii() || text.isUtf8() == maker.wantsUtf8()) {
            return text.encoding();
        }
        return maker.encodingFor(text.encoding(), text.bytes(), 0, text.byteCount(), text.length());
    }

    private static int byteCountIn(Encoding target, FlatText text) {
        return Transcoding.byteCount(text.encoding(), text.bytes(), 0, text.byteCount(), text.length(), target);
    }

    /** Writes a text where only zeros follow, and returns the offset after it. */
    private static int append(FlatText text, Encoding target, byte[] destination, int at) {
        if (target.agreesWith(text.encoding())) {
            Words.append(text.bytes(), destination, at);
            return at + text.byteCount();
        }
        if (text.length() == 1) {
            return target.write(destination, at, text.read(0));
        }
        return Transcoding.copy(text.encoding(), text.bytes(), 0, text.byteCount(), target, destination, at);
    }
}
