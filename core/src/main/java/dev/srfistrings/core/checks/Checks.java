package dev.srfistrings.core.checks;

import dev.srfistrings.api.Textual;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * Argument checks whose messages name the procedure, the value and the bounds. Each builds its message in a separate
 * method, so that the passing path is small enough to inline.
 */
public final class Checks {
    /** Reports names as they are given. */
    public static final Checks JAVA = new Checks(UnaryOperator.identity());

    private final UnaryOperator<String> naming;

    /** Reports each procedure under the name that {@code naming} gives it. That is asked only on failure. */
    public Checks(UnaryOperator<String> naming) {
        this.naming = naming;
    }

    public String name(String procedure) {
        return naming.apply(procedure);
    }

    public void index(String procedure, int index, int length) {
        try {
            // The JIT knows this call, and drops it from a loop whose bounds imply it.
            Objects.checkIndex(index, length);
        } catch (IndexOutOfBoundsException unnamed) {
            throw badIndex(procedure, index, length);
        }
    }

    public void range(String procedure, int start, int end, int length) {
        if (start < 0 || start > end || end > length) {
            throw badRange(procedure, start, end, length);
        }
    }

    public void range(String procedure, Textual s, int start, int end) {
        range(procedure, start, end, s.length());
    }

    /** Checks the two ranges of a procedure on two strings. */
    public void ranges(String procedure, Textual s1, Textual s2, int start1, int end1, int start2, int end2) {
        range(procedure, s1, start1, end1);
        range(procedure, s2, start2, end2);
    }

    /** Checks that {@code 0 <= value <= most}. */
    public void upTo(String procedure, String what, long value, int most) {
        if (value < 0 || value > most) {
            throw badCount(procedure, what, value, most);
        }
    }

    public void notNegative(String procedure, String what, int value) {
        if (value < 0) {
            throw illegal(procedure, "the " + what + " " + value + " is negative");
        }
    }

    /** Checks the length of a result before it is allocated, and returns it. */
    public int resultLength(String procedure, long length) {
        if (length < 0 || length > Textual.MAX_LENGTH) {
            throw badLength(procedure, length);
        }
        return (int) length;
    }

    /** Checks that {@code ch} is a Unicode scalar value, and returns it. */
    public int character(String procedure, int ch) {
        if (!Character.isValidCodePoint(ch) || (ch >= Character.MIN_SURROGATE && ch <= Character.MAX_SURROGATE)) {
            throw badCharacter(procedure, ch);
        }
        return ch;
    }

    public IllegalArgumentException illegal(String procedure, String problem) {
        return new IllegalArgumentException(name(procedure) + ": " + problem);
    }

    public IndexOutOfBoundsException outOfBounds(String procedure, String problem) {
        return new IndexOutOfBoundsException(name(procedure) + ": " + problem);
    }

    public IndexOutOfBoundsException badIndex(String procedure, long index, int length) {
        return outOfBounds(procedure, "the index " + index + " is not within 0 <= index < " + length);
    }

    public IndexOutOfBoundsException badRange(String procedure, Object start, Object end, int length) {
        return outOfBounds(
                procedure, "the range from " + start + " to " + end + " is not within 0 <= start <= end <= " + length);
    }

    private IllegalArgumentException badLength(String procedure, long length) {
        return illegal(procedure, "the length " + length + " is not within 0 to " + Textual.MAX_LENGTH);
    }

    private IllegalArgumentException badCharacter(String procedure, int ch) {
        return illegal(procedure, "0x%X is not a character (0 to 0xD7FF, or 0xE000 to 0x10FFFF)".formatted(ch));
    }

    private IndexOutOfBoundsException badCount(String procedure, String what, long value, int most) {
        return outOfBounds(procedure, "the " + what + " " + value + " is not within 0 to " + most);
    }
}
