package dev.srfistrings.core;

import dev.srfistrings.core.building.Maker;
import java.util.Arrays;

/** Builds texts through the public methods of a kernel. */
record KernelMaker(KernelBackend backend) implements Maker {
    @Override
    public KernelText adopt(Encoding encoding, byte[] bytes, int byteCount, int length) {
        byte[] filled = byteCount == bytes.length ? bytes : Arrays.copyOf(bytes, byteCount);
        return backend.fromRun(new Run(encoding, filled, 0, byteCount, length));
    }

    @Override
    public Encoding encodingFor(Encoding encoding, byte[] bytes, int from, int to, int length) {
        return backend.encodingFor(new Run(encoding, bytes, from, to, length));
    }

    @Override
    public Encoding encodingForNarrowest(Encoding narrowest, byte[] bytes, int length) {
        return backend.encodingFor(Run.ofFixed(narrowest, bytes, 0, length));
    }
}
