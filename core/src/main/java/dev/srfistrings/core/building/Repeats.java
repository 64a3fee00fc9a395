package dev.srfistrings.core.building;

import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.bytes.Words;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.reading.Storages;
import dev.srfistrings.core.runs.RunList;
import dev.srfistrings.core.runs.Transcoding;
import java.util.Arrays;

/** Makes texts in which a character or a range repeats. */
public final class Repeats {
    private static final int MOST_CHARS_WRITTEN_SINGLY = 16;

    private Repeats() {}

    /** Returns {@code length} characters, from position {@code from} on, of a range that repeats without end. */
    public static KernelText ofRange(Maker maker, Storage source, int start, int end, int from, int length) {
        if (length == 0) {
            return Copies.ofRange(maker, source, start, start);
        }
        int period = end - start;
        int first = start + Math.floorMod(from, period);
        int beforeWrap = Math.min(length, end - first);
        Run head = RunList.flat(source, first, first + beforeWrap);
        Run wrapped = RunList.flat(source, start, start + Math.min(length, period) - beforeWrap);
        Encoding encoding = wrapped.length() == 0
                ? maker.encodingFor(head)
                : maker.encodingFor(head).wider(maker.encodingFor(wrapped));
        int firstBytes = head.byteCountIn(encoding) + wrapped.byteCountIn(encoding);
        int byteCount = length <= period
                ? firstBytes
                : length / period * firstBytes + byteCountFrom(source, start, end, first, length % period, encoding);
        byte[] bytes = Words.allocate(byteCount);
        wrapped.copyTo(encoding, bytes, head.copyTo(encoding, bytes, 0));
        repeat(bytes, 0, firstBytes, byteCount);
        return maker.adopt(encoding, bytes, byteCount, length);
    }

    /** Measures less than one period, from {@code first} on, wrapping round from {@code end} to {@code start}. */
    private static int byteCountFrom(Storage source, int start, int end, int first, int count, Encoding encoding) {
        int beforeWrap = Math.min(count, end - first);
        return source.byteCountIn(encoding, first, first + beforeWrap)
                + source.byteCountIn(encoding, start, start + count - beforeWrap);
    }

    public static KernelText ofChar(Maker maker, int ch, int count) {
        if (count == 0 || !maker.makesFlatTexts()) {
            return ofRange(maker, Storages.ofChar(ch), 0, 1, 0, count);
        }
        Encoding encoding = encodingOf(maker, ch);
        int byteCount = count * encoding.byteCount(ch);
        byte[] bytes = Words.allocate(byteCount);
        fill(encoding, bytes, 0, ch, count);
        return maker.adopt(encoding, bytes, byteCount, count);
    }

    /** Returns a range with {@code count} copies of {@code ch}, at least one, on one side. The maker makes flat texts. */
    public static KernelText padded(Maker maker, FlatText text, int start, int end, int ch, int count, boolean onLeft) {
        Encoding own = text.encoding();
        int from = text.offsetOf(start);
        int to = text.offsetOf(end);
        Encoding encoding =
                maker.encodingFor(own, text.bytes(), from, to, end - start).wider(encodingOf(maker, ch));
        int textBytes = Transcoding.byteCount(own, text.bytes(), from, to, end - start, encoding);
        int fillBytes = count * encoding.byteCount(ch);
        byte[] bytes = Words.allocate(textBytes + fillBytes);
        fill(encoding, bytes, onLeft ? 0 : textBytes, ch, count);
        Transcoding.copy(own, text.bytes(), from, to, encoding, bytes, onLeft ? fillBytes : 0);
        return maker.adopt(encoding, bytes, textBytes + fillBytes, end - start + count);
    }

    private static Encoding encodingOf(Maker maker, int ch) {
        return maker.wantsUtf8() && ch > 0x7F ? Encoding.UTF8 : Encoding.narrowestFor(ch);
    }

    private static void fill(Encoding encoding, byte[] bytes, int at, int ch, int count) {
        int charBytes = encoding.byteCount(ch);
        if (charBytes == 1) {
            Arrays.fill(bytes, at, at + count, (byte) ch);
            return;
        }
        int next = at;
        for (int written = 0; written < Math.min(count, MOST_CHARS_WRITTEN_SINGLY); written++) {
            next = encoding.write(bytes, next, ch);
        }
        repeat(bytes, at, next, at + count * charBytes);
    }

    /** Doubles the bytes from {@code from} up to {@code filled} until they reach {@code to}. */
    private static void repeat(byte[] bytes, int from, int filled, int to) {
        for (int next = filled; next < to; ) {
            int more = Math.min(next - from, to - next);
            System.arraycopy(bytes, from, bytes, next, more);
            next += more;
        }
    }
}
