package dev.srfistrings.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.srfistrings.core.backends.OneArrayBackend;
import dev.srfistrings.core.bytes.Utf8;
import dev.srfistrings.core.flat.FixedText;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.measures.Measures;
import dev.srfistrings.core.measures.TextMeasures;
import java.util.stream.IntStream;

/** The least backends whose texts are flat, so that these tests run the fast paths. */
public final class FlatBackends {
    public static final KernelBackend FIXED = new OneArrayBackend("fixed", FixedText.class) {
        @Override
        public KernelText adopt(Encoding encoding, byte[] bytes, int byteCount, int length) {
            return new FixedText(encoding, bytes, length);
        }
    };

    public static final KernelBackend UTF8 = new OneArrayBackend("counted", CountedUtf8.class) {
        @Override
        public boolean wantsUtf8() {
            return true;
        }

        @Override
        public KernelText adopt(Encoding encoding, byte[] bytes, int byteCount, int length) {
            return new CountedUtf8(encoding, bytes, byteCount, length);
        }
    };

    private FlatBackends() {}

    private static final class CountedUtf8 extends FlatText {
        private final int[] offsets;

        CountedUtf8(Encoding encoding, byte[] bytes, int byteCount, int length) {
            super(encoding, bytes, byteCount, length);
            offsets = IntStream.rangeClosed(0, byteCount)
                    .filter(offset -> offset == byteCount || !Utf8.isContinuation(bytes[offset]))
                    .toArray();
            assertEquals(length + 1, offsets.length);
            assertEquals(byteCount == length ? Encoding.ASCII : Encoding.UTF8, encoding);
        }

        @Override
        public int at(int index) {
            return read(offsets[index]);
        }

        @Override
        protected Measures measures() {
            return TextMeasures.of(this);
        }

        @Override
        public byte[] utf8Bytes() {
            return isAscii() ? null : bytes();
        }

        @Override
        public int utf8Offset(int index) {
            return offsets[index];
        }
    }
}
