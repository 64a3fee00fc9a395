package dev.srfistrings.core;

import dev.srfistrings.api.Backend;
import java.util.ArrayList;
import java.util.List;

/** The least that a kernel can supply, so that these tests run the kernel's own defaults. */
public final class PlainBackend extends KernelBackend {
    public static final Backend INSTANCE = new PlainBackend();

    private PlainBackend() {
        super("plain", PlainText.class);
    }

    @Override
    public KernelText fromRun(Run run) {
        return new PlainText(run.toString().codePoints().toArray());
    }

    @Override
    public EditBuffer edit(KernelText text) {
        return new PlainBuffer(text);
    }

    private static final class PlainText extends KernelText {
        private final int[] chars;

        PlainText(int[] chars) {
            super(chars.length);
            this.chars = chars;
        }

        @Override
        public int at(int index) {
            return chars[index];
        }
    }

    private static final class PlainBuffer extends EditBuffer {
        private final List<Integer> chars = new ArrayList<>();

        PlainBuffer(KernelText text) {
            text.forEach(chars::add);
        }

        @Override
        public int length() {
            return chars.size();
        }

        @Override
        public int at(int index) {
            return chars.get(index);
        }

        @Override
        public void replace(int start, int end, Storage source, int sourceStart, int sourceEnd) {
            chars.subList(start, end).clear();
            for (int index = sourceStart; index < sourceEnd; index++) {
                chars.add(start + index - sourceStart, source.at(index));
            }
        }

        @Override
        public KernelText freeze() {
            return new PlainText(chars.stream().mapToInt(Integer::intValue).toArray());
        }
    }
}
