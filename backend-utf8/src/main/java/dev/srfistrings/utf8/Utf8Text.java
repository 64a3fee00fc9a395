package dev.srfistrings.utf8;

import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.bytes.Utf8;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.measures.Measures;
import dev.srfistrings.core.measures.TextMeasures;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An immutable text held as UTF-8. Unless it is ASCII, whose indexes are its offsets, a long one has a {@link WidthIndex}
 * from the start. A short one counts its way to a near position, and builds the index when it is asked for a far one.
 */
final class Utf8Text extends FlatText {
    /** Indexing this many on first use takes a bounded time, so every read is still O(1). */
    static final int MOST_UNINDEXED_CHARS = 512;

    /** Reads come by the dozen, and the two ends of a range alone, so counting pays further for the latter. */
    private static final int MOST_CHARS_COUNTED_FOR_A_READ = 16;

    private static final int MOST_CHARS_COUNTED_FOR_A_RANGE = 96;

    /**
     * {@link #buildIndex}. The JIT cannot see through a handle that is not final, and so leaves that loop out of {@link #at},
     * which would otherwise grow too large to be inlined in its callers.
     */
    @SuppressWarnings("FieldCanBeFinal")
    private static MethodHandle indexBuilder;

    static {
        try {
            indexBuilder = MethodHandles.lookup()
                    .findVirtual(Utf8Text.class, "buildIndex", MethodType.methodType(byte[].class));
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError("Utf8Text.buildIndex", impossible);
        }
    }

    /**
     * Null, the width index, or {@link Indexes}: a field for each would cost every word eight bytes. Threads may race to fill
     * it in, and any value that was ever stored is right. It is not volatile, which would slow reads by a third.
     */
    private @Nullable Object indexes;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Indexes(byte @Nullable [] widths, Measures measures) {}

    /** Takes an index that has been derived from others, or null. */
    Utf8Text(byte[] bytes, int byteCount, int length, byte @Nullable [] derivedIndex) {
        super(byteCount == length ? Encoding.ASCII : Encoding.UTF8, bytes, byteCount, length);
        if (length > MOST_UNINDEXED_CHARS && byteCount != length) {
            publish(derivedIndex == null ? WidthIndex.of(bytes, byteCount, length) : derivedIndex);
        }
    }

    private byte @Nullable [] builtIndex() {
        Object built = indexes;
        if (built instanceof byte[] widths) {
            return widths;
        }
        return built == null ? null : ((Indexes) built).widths();
    }

    @Override
    protected Measures measures() {
        if (indexes instanceof Indexes both) {
            return both.measures();
        }
        Measures measures = TextMeasures.of(this);
        if (length() > TextMeasures.MOST_UNINDEXED_CHARS) {
            indexes = new Indexes(isAscii() ? null : index(), measures);
        }
        return measures;
    }

    private byte[] index() {
        byte[] table = builtIndex();
        try {
            return table != null ? table : (byte[]) indexBuilder.invokeExact(this);
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable impossible) {
            throw new LinkageError("Utf8Text.buildIndex", impossible);
        }
    }

    @SuppressWarnings("UnusedMethod") // Called through indexBuilder.
    private byte[] buildIndex() {
        return publish(WidthIndex.of(bytes(), byteCount(), length()));
    }

    /** The fence does what the end of a constructor does for a final field: who sees the array sees its content. */
    private byte[] publish(byte[] table) {
        VarHandle.releaseFence();
        indexes = table;
        return table;
    }

    @Override
    public int at(int position) {
        return isAscii()
                ? bytes()[position]
                : Utf8.readAnywhere(bytes(), offsetOf(position, MOST_CHARS_COUNTED_FOR_A_READ));
    }

    private int offsetOf(int position, int mostCharsCounted) {
        byte[] table = builtIndex();
        if (table == null && position < mostCharsCounted) {
            return Utf8.offsetOf(bytes(), position);
        }
        return WidthIndex.offsetOf(table == null ? index() : table, position);
    }

    /** Takes each width from the index, so that no character waits for the bytes of the one before it. */
    @Override
    public void forEach(IntConsumer action) {
        byte[] table = builtIndex();
        if (table == null) {
            super.forEach(action);
            return;
        }
        for (int position = 0, offset = 0; position < length(); position++) {
            action.accept(Utf8.readAnywhere(bytes(), offset));
            offset += WidthIndex.continuationsOf(table, position) + 1;
        }
    }

    /** Derives the copy's index from this one, instead of reading the bytes again. */
    Utf8Text copyOfRange(int start, int end) {
        byte[] copy = Arrays.copyOfRange(bytes(), offsetOf(start), offsetOf(end));
        int length = end - start;
        return new Utf8Text(
                copy, copy.length, length, copy.length == length ? null : WidthIndex.slice(index(), start, length));
    }

    /** Derives the index of a long result from those of its parts. */
    Utf8Text followedBy(Utf8Text other) {
        byte[] joined = Arrays.copyOf(bytes(), byteCount() + other.byteCount());
        System.arraycopy(other.bytes(), 0, joined, byteCount(), other.byteCount());
        int length = length() + other.length();
        byte[] table = joined.length == length
                ? null
                : WidthIndex.concat(
                        isAscii() ? null : index(), length(), other.isAscii() ? null : other.index(), other.length());
        return new Utf8Text(joined, joined.length, length, table);
    }

    @Override
    public byte @Nullable [] utf8Bytes() {
        return isAscii() ? null : bytes();
    }

    @Override
    public int utf8Offset(int position) {
        if (isAscii()) {
            return position;
        } else if (position == length()) {
            return byteCount();
        }
        return offsetOf(position, MOST_CHARS_COUNTED_FOR_A_RANGE);
    }
}
