package dev.srfistrings.core;

import dev.srfistrings.api.Text;
import dev.srfistrings.core.checks.Checks;
import dev.srfistrings.core.codecs.Utf8Codec;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.order.Comparisons;
import dev.srfistrings.core.reading.Scans;
import dev.srfistrings.core.reading.Storages;
import dev.srfistrings.core.reading.Walk;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The base of a backend's immutable texts. A subclass supplies {@link #at}, and keeps its characters behind final
 * fields so that threads may share it.
 */
public abstract class KernelText extends Storage implements Text {
    private static final int CHUNK_CHARS = 8192;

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
    public PrimitiveIterator.OfInt walk(int start, int end) {
        Checks.JAVA.range("walk", start, end, length);
        return new Walk(this, start, end);
    }

    @Override
    public final int[] toCodePoints(int start, int end) {
        Checks.JAVA.range("toCodePoints", start, end, length);
        return Scans.toArray(this, start, end);
    }

    @Override
    public void forEachChunk(Consumer<? super String> action) {
        for (int start = 0; start < length; start += CHUNK_CHARS) {
            action.accept(substring(start, Math.min(length, start + CHUNK_CHARS)));
        }
    }

    @Override
    public void appendTo(Appendable out) throws IOException {
        for (int start = 0; start < length; start += CHUNK_CHARS) {
            out.append(substring(start, Math.min(length, start + CHUNK_CHARS)));
        }
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        for (int start = 0; start < length; start += CHUNK_CHARS) {
            out.write(Utf8Codec.encode(this, start, Math.min(length, start + CHUNK_CHARS)));
        }
    }

    @Override
    public int compareTo(Text other) {
        return Comparisons.compare(this, Storages.of(other));
    }

    /** Orders two texts that fill arrays of UTF-8, or of one byte a character. */
    protected static int compareBytes(byte[] first, byte[] second) {
        return Arrays.compareUnsigned(first, second);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        if (this instanceof FlatText flat && other instanceof FlatText otherFlat) {
            return flat.hasCharsOf(otherFlat);
        }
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
