package dev.srfistrings.core;

import dev.srfistrings.api.Text;
import dev.srfistrings.core.algorithms.Checks;
import dev.srfistrings.core.algorithms.Comparisons;
import dev.srfistrings.core.algorithms.Scans;
import dev.srfistrings.core.algorithms.Storages;
import dev.srfistrings.core.bytes.Words;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The base of a backend's immutable texts. A subclass supplies {@link #at}, and keeps its characters behind final
 * fields so that threads may share it.
 */
public abstract class KernelText extends Storage implements Text {
    private final int length;

    /** 0 until it is known. Threads may race to fill it in, and all write the same value. */
    private int hash;

    protected KernelText(int length) {
        this.length = length;
    }

    @Override
    public final int length() {
        return length;
    }

    @Override
    public final int ref(int index) {
        Checks.JAVA.index("ref", index, length);
        return at(index);
    }

    @Override
    public void forEach(IntConsumer action) {
        Scans.forEach(this, 0, length, action);
    }

    @Override
    public final int[] toCodePoints(int start, int end) {
        Checks.JAVA.range("toCodePoints", start, end, length);
        return Scans.toArray(this, start, end);
    }

    @Override
    public int compareTo(Text other) {
        return Comparisons.compare(this, Storages.of(other));
    }

    /** Orders two texts that fill arrays of UTF-8, or of one byte a character. It is quick on short ones too. */
    protected static int compareBytes(byte[] first, byte[] second) {
        return Words.compareUnsigned(first, second);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Text text && text.length() == length && compareTo(text) == 0);
    }

    @Override
    public final int hashCode() {
        int known = hash;
        if (known == 0) {
            known = Scans.hash(this, 0, length);
            hash = known;
        }
        return known;
    }
}
