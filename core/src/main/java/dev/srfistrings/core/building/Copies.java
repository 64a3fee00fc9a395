package dev.srfistrings.core.building;

import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.bytes.Words;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.runs.RunList;
import dev.srfistrings.core.runs.Transcoding;

/** Makes texts that share nothing, out of characters that are already stored. */
public final class Copies {
    private Copies() {}

    public static KernelText ofRange(Maker maker, Storage source, int start, int end) {
        if (source instanceof FlatText flat) {
            return ofBytes(maker, flat.encoding(), flat.bytes(), flat.offsetOf(start), flat.offsetOf(end), end - start);
        }
        Run first = source.run(start, end);
        return first.length() == end - start
                ? ofRun(maker, first)
                : ofRuns(maker, new RunList().add(source, start, end));
    }

    public static KernelText ofRun(Maker maker, Run run) {
        return ofBytes(maker, run.encoding(), run.bytes(), run.fromByte(), run.toByte(), run.length());
    }

    /** Copies the {@code length} characters between two offsets. */
    public static KernelText ofBytes(Maker maker, Encoding encoding, byte[] bytes, int from, int to, int length) {
        Encoding target = maker.encodingFor(encoding, bytes, from, to, length);
        return target.agreesWith(encoding)
                ? maker.adopt(target, Words.copyOf(bytes, from, to), to - from, length)
                : transcoded(maker, encoding, bytes, from, to, length, target);
    }

    /** Makes a text of characters in their narrowest encoding, which start an array that nothing else refers to. */
    public static KernelText ofOwnBytes(Maker maker, Encoding narrowest, byte[] bytes, int length) {
        Encoding target = maker.encodingForNarrowest(narrowest, bytes, length);
        int byteCount = length << narrowest.shift();
        if (!target.agreesWith(narrowest)) {
            return transcoded(maker, narrowest, bytes, 0, byteCount, length, target);
        }
        boolean fits = bytes.length == Math.max(byteCount, Long.BYTES);
        return maker.adopt(target, fits ? bytes : Words.copyOf(bytes, 0, byteCount), byteCount, length);
    }

    private static KernelText transcoded(
            Maker maker, Encoding encoding, byte[] bytes, int from, int to, int length, Encoding target) {
        int byteCount = Transcoding.byteCount(encoding, bytes, from, to, length, target);
        byte[] copy = Words.allocate(byteCount);
        Transcoding.copy(encoding, bytes, from, to, target, copy, 0);
        return maker.adopt(target, copy, byteCount, length);
    }

    public static KernelText ofRuns(Maker maker, RunList runs) {
        Encoding encoding = runs.widest(maker::encodingFor);
        Run joined = runs.joinInto(encoding, Words.allocate(runs.byteCountIn(encoding)));
        return maker.adopt(encoding, joined.bytes(), joined.toByte(), joined.length());
    }

    /** Returns one of the maker's own texts backwards. */
    public static KernelText reversed(Maker maker, FlatText text) {
        Encoding encoding = text.encoding();
        int byteCount = text.byteCount();
        byte[] bytes = Words.allocate(byteCount);
        for (int offset = 0; offset < byteCount; ) {
            int ch = text.read(offset);
            offset = text.next(offset);
            encoding.write(bytes, byteCount - offset, ch);
        }
        return maker.adopt(encoding, bytes, byteCount, text.length());
    }

    /** Returns {@code base} with a range of {@code source} in place of its own range. */
    public static KernelText spliced(
            Maker maker, Storage base, int start, int end, Storage source, int sourceStart, int sourceEnd) {
        if (!(base instanceof FlatText flatBase && source instanceof FlatText flatSource)) {
            return ofRuns(
                    maker,
                    new RunList()
                            .add(base, 0, start)
                            .add(source, sourceStart, sourceEnd)
                            .add(base, end, base.length()));
        }
        Run head = flatBase.run(0, start);
        Run middle = flatSource.run(sourceStart, sourceEnd);
        Run tail = flatBase.run(end, flatBase.length());
        Encoding encoding =
                maker.encodingFor(head).wider(maker.encodingFor(middle)).wider(maker.encodingFor(tail));
        int byteCount = head.byteCountIn(encoding) + middle.byteCountIn(encoding) + tail.byteCountIn(encoding);
        byte[] bytes = Words.allocate(byteCount);
        tail.copyTo(encoding, bytes, middle.copyTo(encoding, bytes, head.copyTo(encoding, bytes, 0)));
        return maker.adopt(encoding, bytes, byteCount, head.length() + middle.length() + tail.length());
    }
}
