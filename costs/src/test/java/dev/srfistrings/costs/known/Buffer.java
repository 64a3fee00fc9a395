package dev.srfistrings.costs.known;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A mutable string in an array, copied on the first write. */
class Buffer implements MutableText {
    private final Textual original;
    private final IntUnaryOperator nextCapacity;
    private int[] chars;
    private int length;

    Buffer(Textual original, IntUnaryOperator nextCapacity) {
        this.original = original;
        this.nextCapacity = nextCapacity;
        length = original.length();
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public int ref(int index) {
        return chars == null ? original.ref(index) : chars[index];
    }

    @Override
    public void set(int index, int ch) {
        makeRoom(length);
        chars[index] = ch;
    }

    @Override
    public void replace(int start, int end, Textual replacement) {
        int newLength = length - (end - start) + replacement.length();
        makeRoom(newLength);
        System.arraycopy(chars, end, chars, start + replacement.length(), length - end);
        for (int index = 0; index < replacement.length(); index++) {
            chars[start + index] = replacement.ref(index);
        }
        length = newLength;
    }

    @Override
    public void append(Piece piece) {
        if (piece instanceof Piece.OfChar one) {
            makeRoom(length + 1);
            chars[length++] = one.ch();
        } else {
            replace(length, length, (Textual) piece);
        }
    }

    @Override
    public Text toText() {
        makeRoom(length);
        return KnownText.of(Arrays.copyOf(chars, length));
    }

    @Override
    public String toString() {
        return toText().toString();
    }

    private void makeRoom(int needed) {
        if (chars == null) {
            chars = new int[length];
            Arrays.setAll(chars, original::ref);
        }
        while (chars.length < needed) {
            chars = Arrays.copyOf(chars, nextCapacity.applyAsInt(chars.length));
        }
    }
}
