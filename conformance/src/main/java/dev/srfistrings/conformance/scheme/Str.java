package dev.srfistrings.conformance.scheme;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A string as plain data: a literal in an expression, or the characters of a result. Immutable. */
public final class Str {
    /** One of the kit's own strings, which need not be read in two ways. */
    public interface Holder {
        Str characters();
    }

    private final int[] chars;

    private Str(int[] chars) {
        this.chars = chars;
    }

    public static Str of(int... chars) {
        return new Str(chars.clone());
    }

    /** The caller leaves {@code chars} alone from now on. */
    public static Str owning(int[] chars) {
        return new Str(chars);
    }

    public static Str of(String string) {
        return new Str(string.codePoints().toArray());
    }

    public static Str join(List<Str> parts) {
        int length = 0;
        for (Str part : parts) {
            length += part.length();
        }
        int[] whole = new int[length];
        int filled = 0;
        for (Str part : parts) {
            System.arraycopy(part.chars, 0, whole, filled, part.length());
            filled += part.length();
        }
        return new Str(whole);
    }

    /** Returns the first {@code length} characters of this string written over and over. */
    public Str cycled(int length) {
        int[] cycled = Arrays.copyOf(chars, length);
        for (int filled = chars.length; filled < length; filled *= 2) {
            System.arraycopy(cycled, 0, cycled, filled, Math.min(filled, length - filled));
        }
        return new Str(cycled);
    }

    boolean spells(String string) {
        int offset = 0;
        for (int ch : chars) {
            if (offset >= string.length() || string.codePointAt(offset) != ch) {
                return false;
            }
            offset += Character.charCount(ch);
        }
        return offset == string.length();
    }

    public int length() {
        return chars.length;
    }

    public int at(int index) {
        return chars[index];
    }

    public IntStream chars() {
        return Arrays.stream(chars);
    }

    public int[] toArray() {
        return chars.clone();
    }

    public Str slice(int start, int end) {
        return new Str(Arrays.copyOfRange(chars, start, end));
    }

    public Str splice(int start, int end, Str replacement) {
        int[] spliced = Arrays.copyOf(chars, chars.length - (end - start) + replacement.length());
        System.arraycopy(replacement.chars, 0, spliced, start, replacement.length());
        System.arraycopy(chars, end, spliced, start + replacement.length(), chars.length - end);
        return new Str(spliced);
    }

    public Str plus(Str other) {
        return splice(length(), length(), other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Str str && Arrays.equals(chars, str.chars);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(chars);
    }

    @Override
    public String toString() {
        return new String(chars, 0, chars.length);
    }
}
