package dev.srfistrings.array;

import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.backends.OneArrayBackend;
import dev.srfistrings.core.flat.FixedText;

/** Fixed-width characters in one array: the fastest reads and writes, at four bytes a character after one emoji. */
public final class ArrayBackend extends OneArrayBackend {
    public ArrayBackend() {
        super("array", FixedText.class);
    }

    @Override
    public KernelText adopt(Encoding encoding, byte[] bytes, int byteCount, int length) {
        return new FixedText(encoding, bytes, length);
    }
}
