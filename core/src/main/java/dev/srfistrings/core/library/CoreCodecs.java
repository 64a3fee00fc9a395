package dev.srfistrings.core.library;

import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Codecs;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.algorithms.Copies;
import dev.srfistrings.core.algorithms.Decoding;
import dev.srfistrings.core.algorithms.RunList;
import dev.srfistrings.core.algorithms.Storages;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

interface CoreCodecs<R extends Textual> extends Codecs<R>, Library<R> {
    /** Returns whether a UTF-16 range may start at an odd byte, as in SRFI 140 and not in SRFI 135. */
    default boolean allowsOddUtf16Start() {
        return true;
    }

    @Override
    default byte[] toUtf8(Textual s, int start, int end) {
        check().range("string->utf8", s, start, end);
        Storage source = Storages.of(s);
        Run first = source.run(start, end);
        Run encoded = first.length() == end - start
                ? first.copyAs(Encoding.UTF8)
                : new RunList().add(source, start, end).join(Encoding.UTF8);
        return encoded.bytes();
    }

    @Override
    default byte[] toUtf16(Textual s, int start, int end) {
        return ('\uFEFF' + units("string->utf16", s, start, end)).getBytes(StandardCharsets.UTF_16BE);
    }

    @Override
    default byte[] toUtf16Be(Textual s, int start, int end) {
        return units("string->utf16be", s, start, end).getBytes(StandardCharsets.UTF_16BE);
    }

    @Override
    default byte[] toUtf16Le(Textual s, int start, int end) {
        return units("string->utf16le", s, start, end).getBytes(StandardCharsets.UTF_16LE);
    }

    private String units(String procedure, Textual s, int start, int end) {
        check().range(procedure, s, start, end);
        return Storages.of(s).substring(start, end);
    }

    @Override
    default R fromUtf8(byte[] bytes, int start, int end) {
        check().range("utf8->string", start, end, bytes.length);
        return result(Copies.ofRun(backend(), Decoding.utf8(check(), "utf8->string", bytes, start, end)));
    }

    /** The JDK's {@code UTF_16} consumes one mark and otherwise reads big-endian, just as the SRFIs ask. */
    @Override
    default Text fromUtf16(byte[] bytes, int start, int end) {
        return decode("utf16->string", StandardCharsets.UTF_16, bytes, start, end);
    }

    @Override
    default Text fromUtf16Be(byte[] bytes, int start, int end) {
        return decode("utf16be->string", StandardCharsets.UTF_16BE, bytes, start, end);
    }

    @Override
    default Text fromUtf16Le(byte[] bytes, int start, int end) {
        return decode("utf16le->string", StandardCharsets.UTF_16LE, bytes, start, end);
    }

    private Text decode(String procedure, Charset charset, byte[] bytes, int start, int end) {
        check().range(procedure, start, end, bytes.length);
        if (start % 2 != 0 && !allowsOddUtf16Start()) {
            throw check().illegal(procedure, "the start " + start + " is odd, and must be even");
        }
        return Copies.ofRun(backend(), Decoding.utf16(check(), procedure, charset, bytes, start, end));
    }
}
