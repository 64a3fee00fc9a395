package dev.srfistrings.core.algorithms;

import dev.srfistrings.api.Textual;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;

/** Makes texts out of characters that are already stored. */
public final class Copies {
    private Copies() {}

    /** Returns a range as one of the backend's texts, sharing whatever can be shared. */
    public static KernelText shared(KernelBackend backend, Textual s, int start, int end) {
        return sharedRange(backend, Storages.of(s), start, end);
    }

    public static KernelText sharedRange(KernelBackend backend, Storage source, int start, int end) {
        return end - start == source.length() && backend.owns(source)
                ? (KernelText) source
                : backend.slice(source, start, end);
    }

    /** Returns a range as a new text that shares nothing. */
    public static KernelText ofRange(KernelBackend backend, Storage source, int start, int end) {
        Run first = source.run(start, end);
        return first.length() == end - start
                ? ofRun(backend, first)
                : new RunList().add(source, start, end).toText(backend);
    }

    public static KernelText ofRun(KernelBackend backend, Run run) {
        return backend.fromRun(run.copyAs(backend.encodingFor(run)));
    }

    public static KernelText ofPair(KernelBackend backend, Storage first, Storage second) {
        Run left = first.run(0, first.length());
        Run right = second.run(0, second.length());
        int length = first.length() + second.length();
        if (left.length() + right.length() < length) {
            return new RunList().add(first).add(second).toText(backend);
        }
        Encoding encoding = backend.encodingFor(left).wider(backend.encodingFor(right));
        byte[] bytes = new byte[left.byteCountIn(encoding) + right.byteCountIn(encoding)];
        right.copyTo(encoding, bytes, left.copyTo(encoding, bytes, 0));
        return backend.fromRun(new Run(encoding, bytes, 0, bytes.length, length));
    }

    /** Returns {@code length} characters, from position {@code from} on, of a range that repeats without end. */
    public static KernelText repeated(KernelBackend backend, Storage source, int start, int end, int from, int length) {
        if (length == 0) {
            return ofRange(backend, source, start, start);
        }
        int period = end - start;
        int first = start + Math.floorMod(from, period);
        if (length <= period) {
            return rotation(source, start, end, first, length).toText(backend);
        }
        RunList unit = rotation(source, start, end, first, period);
        Encoding encoding = unit.widest(backend::encodingFor);
        int restBytes = rotation(source, start, end, first, length % period).byteCountIn(encoding);
        byte[] bytes = new byte[length / period * unit.byteCountIn(encoding) + restBytes];
        for (int filled = unit.joinInto(encoding, bytes).toByte(); filled < bytes.length; ) {
            int more = Math.min(filled, bytes.length - filled);
            System.arraycopy(bytes, 0, bytes, filled, more);
            filled += more;
        }
        return backend.fromRun(new Run(encoding, bytes, 0, bytes.length, length));
    }

    public static KernelText repeated(KernelBackend backend, int ch, int count) {
        return repeated(backend, Storages.ofChar(ch), 0, 1, 0, count);
    }

    /** Takes at most one period, from {@code first} on, wrapping round from {@code end} to {@code start}. */
    private static RunList rotation(Storage source, int start, int end, int first, int count) {
        int beforeWrap = Math.min(count, end - first);
        return new RunList().add(source, first, first + beforeWrap).add(source, start, start + count - beforeWrap);
    }
}
