package dev.srfistrings.bench.subjects;

import java.util.function.IntConsumer;

/** The floor for reads and writes: one array access. */
final class IntArrayLimit implements Subject<int[]> {
    @Override
    public int[] text(String string) {
        return string.codePoints().toArray();
    }

    @Override
    public String string(int[] text) {
        return new String(text, 0, text.length);
    }

    @Override
    public int ref(int[] text, int index) {
        return text[index];
    }

    @Override
    public void scan(int[] text, IntConsumer visitor) {
        for (int ch : text) {
            visitor.accept(ch);
        }
    }

    @Override
    public Buffer<int[]> buffer(int[] text) {
        int[] characters = text.clone();
        return new Buffer<>() {
            @Override
            public void set(int index, int ch) {
                characters[index] = ch;
            }

            @Override
            public void replace(int start, int end, int[] inserted) {
                throw new UnsupportedOperationException("an array cannot change its length");
            }

            @Override
            public String string() {
                return IntArrayLimit.this.string(characters);
            }
        };
    }
}
