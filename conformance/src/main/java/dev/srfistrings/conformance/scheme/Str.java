package dev.srfistrings.conformance.scheme;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A string as plain data: a literal in an expression, or the characters of a result. Immutable. */
public final class Str {
    private final int[] chars;

    private Str(int[] chars) {
        this.chars = chars;
    }

    public static Str of(int... chars) {
        return new Str(chars.clone());
    }

    public static Str of(String string) {
        return new Str(string.codePoints().toArray());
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
