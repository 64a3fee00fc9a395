package dev.srfistrings.costs.known;

import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import java.util.function.IntUnaryOperator;

/** A text whose cost is that of its reader. */
record KnownText(int length, IntUnaryOperator reader) implements Text {
    static KnownText of(int[] chars) {
        return new KnownText(chars.length, index -> chars[index]);
    }

    @Override
    public int ref(int index) {
        return reader.applyAsInt(index);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Text text && Textual.compare(this, text) == 0;
    }

    @Override
    public int hashCode() {
        return Textual.hash(this);
    }

    @Override
    public String toString() {
        return new String(toCodePoints(0, length), 0, length);
    }
}
