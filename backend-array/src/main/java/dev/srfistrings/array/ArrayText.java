package dev.srfistrings.array;

import dev.srfistrings.api.Text;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;

/**
 * An immutable text of 1, 2 or 4 bytes a character. One class serves all three widths, so that a call site stays
 * monomorphic in a program that mixes them.
 *
 * <p>Invariants: {@code encoding} is the narrowest that holds the characters, they fill {@code bytes} exactly, and
 * nothing writes to {@code bytes}.
 */
final class ArrayText extends KernelText {
    private final Encoding encoding;
    private final byte[] bytes;

    ArrayText(Encoding encoding, byte[] bytes, int length) {
        super(length);
        assert encoding != Encoding.UTF8 && bytes.length == length << encoding.shift();
        this.encoding = encoding;
        this.bytes = bytes;
    }

    @Override
    public int at(int index) {
        return encoding.charAt(bytes, index);
    }

    @Override
    public int compareTo(Text other) {
        return other instanceof ArrayText text && isNarrow() && text.isNarrow()
                ? compareBytes(bytes, text.bytes)
                : super.compareTo(other);
    }

    private boolean isNarrow() {
        return bytes.length == length();
    }

    @Override
    public Run run(int start, int end) {
        return Run.ofFixed(encoding, bytes, start, end);
    }
}
