package dev.srfistrings.bench.subjects;

import static java.nio.charset.StandardCharsets.UTF_8;

/** The floor for input and output: a copy of the bytes, with no validation. */
final class ByteCopyLimit implements Subject<byte[]> {
    @Override
    public byte[] text(String string) {
        return string.getBytes(UTF_8);
    }

    @Override
    public String string(byte[] text) {
        return new String(text, UTF_8);
    }

    @Override
    public byte[] decode(byte[] utf8) {
        return utf8.clone();
    }

    @Override
    public byte[] encode(byte[] text) {
        return text.clone();
    }
}
