package dev.srfistrings.core.algorithms;

import dev.srfistrings.core.EditBuffer;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import java.util.Arrays;

/** The mutable string of a backend that has none of its own: four bytes a character, side by side. */
public final class PlainBuffer extends EditBuffer {
    private static final int WIDTH = Integer.BYTES;

    private final KernelBackend backend;
    private byte[] bytes;
    private int length;

    public PlainBuffer(KernelBackend backend, KernelText text) {
        this.backend = backend;
        length = text.length();
        bytes = new byte[length * WIDTH];
        text.copyTo(0, length, Encoding.UTF32, bytes, 0);
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public int at(int index) {
        return Encoding.UTF32.read(bytes, index * WIDTH);
    }

    @Override
    public Run run(int start, int end) {
        return Run.ofFixed(Encoding.UTF32, bytes, start, end);
    }

    @Override
    public void replace(int start, int end, Storage source, int sourceStart, int sourceEnd) {
        int newEnd = start + sourceEnd - sourceStart;
        int newLength = length - end + newEnd;
        if (newLength * WIDTH > bytes.length) {
            bytes = Arrays.copyOf(bytes, grownCapacity(newLength * WIDTH));
        }
        if (newEnd != end) {
            System.arraycopy(bytes, end * WIDTH, bytes, newEnd * WIDTH, (length - end) * WIDTH);
        }
        source.copyTo(sourceStart, sourceEnd, Encoding.UTF32, bytes, start * WIDTH);
        length = newLength;
    }

    @Override
    public KernelText freeze() {
        return Copies.ofRun(backend, run(0, length));
    }
}
