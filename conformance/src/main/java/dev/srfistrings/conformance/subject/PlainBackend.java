package dev.srfistrings.conformance.subject;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.conformance.scheme.Str;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Strings on {@code int[]} and no library. They are the model's values, and are foreign to every real backend. */
public final class PlainBackend implements Backend {
    public static final PlainBackend INSTANCE = new PlainBackend();

    private PlainBackend() {}

    /** The text keeps {@code chars}. */
    public static Text text(int[] chars) {
        return new PlainText(chars);
    }

    /** The string keeps {@code chars}, and changes them. */
    public static MutableText mutable(int[] chars) {
        return new PlainString(chars);
    }

    /** Copies each character once, since most long arguments are built so. */
    static MutableText joined(Object[] strings) {
        int[] whole = new int
                [Arrays.stream(strings)
                        .mapToInt(string -> ((Chars) string).length)
                        .sum()];
        int filled = 0;
        for (Object string : strings) {
            Chars part = (Chars) string;
            System.arraycopy(part.chars, 0, whole, filled, part.length);
            filled += part.length;
        }
        return mutable(whole);
    }

    @Override
    public String name() {
        return "plain";
    }

    @Override
    public Text text(String string) {
        return text(string.codePoints().toArray());
    }

    @Override
    public MutableText mutable(Textual content) {
        return mutable(content.toCodePoints(0, content.length()));
    }

    private abstract static class Chars implements Textual, Str.Holder {
        int[] chars;
        int length;

        Chars(int[] chars) {
            this.chars = chars;
            this.length = chars.length;
        }

        @Override
        public int length() {
            return length;
        }

        @Override
        public Str characters() {
            return Str.owning(Arrays.copyOf(chars, length));
        }

        @Override
        public int ref(int index) {
            return chars[Objects.checkIndex(index, length)];
        }

        @Override
        public int[] toCodePoints(int start, int end) {
            Objects.checkFromToIndex(start, end, length);
            return Arrays.copyOfRange(chars, start, end);
        }

        @Override
        public String toString() {
            return new String(chars, 0, length);
        }
    }

    private static final class PlainText extends Chars implements Text {
        PlainText(int[] chars) {
            super(chars);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Text text && Textual.compare(this, text) == 0;
        }

        @Override
        public int hashCode() {
            return Textual.hash(this);
        }
    }

    private static final class PlainString extends Chars implements MutableText {
        PlainString(int[] chars) {
            super(chars);
        }

        @Override
        public void set(int index, int ch) {
            chars[Objects.checkIndex(index, length)] = ch;
        }

        @Override
        public void replace(int start, int end, Textual replacement) {
            Objects.checkFromToIndex(start, end, length);
            Str inserted = Str.of(replacement.toCodePoints(0, replacement.length()));
            chars = Str.of(toCodePoints(0, length)).splice(start, end, inserted).toArray();
            length = chars.length;
        }

        @Override
        public void append(Piece piece) {
            int[] added = piece instanceof Textual textual
                    ? textual.toCodePoints(0, textual.length())
                    : new int[] {((Piece.OfChar) piece).ch()};
            if (length + added.length > chars.length) {
                chars = Arrays.copyOf(chars, Math.max(2 * length, length + added.length));
            }
            System.arraycopy(added, 0, chars, length, added.length);
            length += added.length;
        }

        @Override
        public Text toText() {
            return text(toCodePoints(0, length));
        }
    }
}
