package dev.srfistrings.scheme;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A cursor that is not an index. Only a library can read its bits, and only with the string at hand. */
final class StringCursor {
    private final long bits;
    private final @Nullable Supplier<Integer> index;

    StringCursor(long bits, @Nullable Supplier<Integer> index) {
        this.bits = bits;
        this.index = index;
    }

    long bits() {
        return bits;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof StringCursor cursor && cursor.bits == bits;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(bits);
    }

    @Override
    public String toString() {
        try {
            return index == null ? "#<string-cursor>" : "#<string-cursor " + index.get() + ">";
        } catch (IndexOutOfBoundsException | IllegalArgumentException | UnsupportedOperationException stale) {
            return "#<string-cursor>";
        }
    }
}
