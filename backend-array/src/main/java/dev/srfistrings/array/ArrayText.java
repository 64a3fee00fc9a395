package dev.srfistrings.array;

import dev.srfistrings.api.Text;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import java.util.Arrays;
import java.util.function.IntConsumer;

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
    public void forEach(IntConsumer action) {
        encoding.forEach(bytes, 0, bytes.length, action);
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

    boolean isAscii() {
        return encoding == Encoding.ASCII;
    }

    ArrayText asciiSlice(int start, int end) {
        return new ArrayText(Encoding.ASCII, Arrays.copyOfRange(bytes, start, end), end - start);
    }

    boolean isAsWideAs(ArrayText other) {
        return encoding == other.encoding;
    }

    /** Joins a text of the same encoding. */
    ArrayText followedBy(ArrayText other) {
        byte[] joined = Arrays.copyOf(bytes, bytes.length + other.bytes.length);
        System.arraycopy(other.bytes, 0, joined, bytes.length, other.bytes.length);
        return new ArrayText(encoding, joined, length() + other.length());
    }

    @Override
    public Run run(int start, int end) {
        return Run.ofFixed(encoding, bytes, start, end);
    }
}
