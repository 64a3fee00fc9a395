package dev.srfistrings.core.library;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.srfistrings.api.MalformedTextException;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Codecs;
import dev.srfistrings.core.reading.Storages;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

interface CoreCodecs<R extends Textual> extends Codecs<R>, Library<R> {
    /** Returns whether a UTF-16 range may start at an odd byte, as in SRFI 140 and not in SRFI 135. */
    default boolean allowsOddUtf16Start() {
        return true;
    }

    @Override
    default byte[] toUtf8(Textual s, int start, int end) {
        check().range("string->utf8", s, start, end);
        return backend().toUtf8(Storages.of(s), start, end);
    }

    @Override
    default byte[] toUtf16(Textual s, int start, int end) {
        byte[] units = encode("string->utf16", s, start, end, BIG_ENDIAN);
        return ByteBuffer.allocate(Character.BYTES + units.length)
                .putChar('\uFEFF')
                .put(units)
                .array();
    }

    @Override
    default byte[] toUtf16Be(Textual s, int start, int end) {
        return encode("string->utf16be", s, start, end, BIG_ENDIAN);
    }

    @Override
    default byte[] toUtf16Le(Textual s, int start, int end) {
        return encode("string->utf16le", s, start, end, LITTLE_ENDIAN);
    }

    private byte[] encode(String procedure, Textual s, int start, int end, ByteOrder order) {
        check().range(procedure, s, start, end);
        return backend().toUtf16(Storages.of(s), start, end, order);
    }

    @Override
    default R fromUtf8(byte[] bytes, int start, int end) {
        check().range("utf8->string", start, end, bytes.length);
        try {
            return result(backend().fromUtf8(bytes, start, end));
        } catch (MalformedTextException malformed) {
            throw renamed(malformed, "utf8->string", "utf8->string");
        }
    }

    /** One mark is consumed, and without one the order is big-endian. */
    @Override
    default Text fromUtf16(byte[] bytes, int start, int end) {
        checkUtf16Range("utf16->string", bytes, start, end);
        char first = end - start < Character.BYTES ? 0 : ByteBuffer.wrap(bytes).getChar(start);
        int markBytes = first == '\uFEFF' || first == '\uFFFE' ? Character.BYTES : 0;
        return decode("utf16->string", bytes, start + markBytes, end, first == '\uFFFE' ? LITTLE_ENDIAN : BIG_ENDIAN);
    }

    @Override
    default Text fromUtf16Be(byte[] bytes, int start, int end) {
        checkUtf16Range("utf16be->string", bytes, start, end);
        return decode("utf16be->string", bytes, start, end, BIG_ENDIAN);
    }

    @Override
    default Text fromUtf16Le(byte[] bytes, int start, int end) {
        checkUtf16Range("utf16le->string", bytes, start, end);
        return decode("utf16le->string", bytes, start, end, LITTLE_ENDIAN);
    }

    private void checkUtf16Range(String procedure, byte[] bytes, int start, int end) {
        check().range(procedure, start, end, bytes.length);
        if (start % 2 != 0 && !allowsOddUtf16Start()) {
            throw check().illegal(procedure, "the start " + start + " is odd, and must be even");
        }
    }

    private Text decode(String procedure, byte[] bytes, int start, int end, ByteOrder order) {
        try {
            return backend().fromUtf16(bytes, start, end, order);
        } catch (MalformedTextException malformed) {
            throw renamed(malformed, "utf16->string", procedure);
        }
    }

    /** The kernel does not know which procedure of which library it serves. */
    private MalformedTextException renamed(MalformedTextException malformed, String kernelName, String procedure) {
        String message = String.valueOf(malformed.getMessage());
        return message.startsWith(kernelName + ":")
                ? new MalformedTextException(
                        check().name(procedure) + message.substring(kernelName.length()), malformed.position())
                : malformed;
    }
}
