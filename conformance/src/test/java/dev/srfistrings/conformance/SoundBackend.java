package dev.srfistrings.conformance;

import dev.srfistrings.api.Backend;
import dev.srfistrings.core.EditBuffer;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import java.util.Arrays;

/** The shared procedures over {@code int[]}. The kit's tests plant their faults in this, since our backends need the kit. */
public final class SoundBackend extends KernelBackend {
    public static final Backend INSTANCE = new SoundBackend("sound");

    SoundBackend(String name) {
        super(name, IntText.class);
    }

    @Override
    public KernelText fromRun(Run run) {
        int[] chars = new int[run.length()];
        int[] filled = {0};
        run.forEach(ch -> chars[filled[0]++] = ch);
        return new IntText(chars);
    }

    @Override
    public EditBuffer edit(KernelText text) {
        return new IntBuffer(text.toCodePoints(0, text.length()));
    }

    private static final class IntText extends KernelText {
        private final int[] chars;

        IntText(int[] chars) {
            super(chars.length);
            this.chars = chars;
        }

        @Override
        public int at(int index) {
            return chars[index];
        }
    }

    private static final class IntBuffer extends EditBuffer {
        private int[] chars;
        private int length;

        IntBuffer(int[] chars) {
            this.chars = chars;
            this.length = chars.length;
        }

        @Override
        public int length() {
            return length;
        }

        @Override
        public int at(int index) {
            return chars[index];
        }

        @Override
        public void replace(int start, int end, Storage source, int sourceStart, int sourceEnd) {
            int[] inserted = new int[sourceEnd - sourceStart];
            Arrays.setAll(inserted, index -> source.at(sourceStart + index));
            int newLength = length - (end - start) + inserted.length;
            if (newLength > chars.length) {
                chars = Arrays.copyOf(chars, 2 * newLength);
            }
            System.arraycopy(chars, end, chars, start + inserted.length, length - end);
            System.arraycopy(inserted, 0, chars, start, inserted.length);
            length = newLength;
        }

        @Override
        public KernelText freeze() {
            return new IntText(Arrays.copyOf(chars, length));
        }
    }
}
