package dev.srfistrings.core;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.core.reading.Storages;

/**
 * The characters of a mutable string, once it has been written to. The kernel wraps it as a {@link MutableText},
 * checks every argument, and uses it from one thread at a time.
 */
public abstract class EditBuffer extends Storage {
    protected EditBuffer() {}

    /** Puts a range of {@code source}, which is never this buffer, in place of the range of this one. */
    public abstract void replace(int start, int end, Storage source, int sourceStart, int sourceEnd);

    /** Returns the characters as a text. The buffer is not used again, so the text may take over its storage. */
    public abstract KernelText freeze();

    /** Overwrites one character. */
    public void set(int index, int ch) {
        replace(index, index + 1, Storages.ofChar(ch), 0, 1);
    }

    /** Adds one character at the end. */
    public void append(int ch) {
        replace(length(), length(), Storages.ofChar(ch), 0, 1);
    }

    /** Returns a capacity for {@code neededBytes} with room enough to make repeated growth amortised O(1). */
    protected static int grownCapacity(int neededBytes) {
        return (int) Math.min(16 + neededBytes + (long) neededBytes / 2, (long) Textual.MAX_LENGTH * Integer.BYTES);
    }
}
