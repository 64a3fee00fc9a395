package dev.srfistrings.utf8;

import dev.srfistrings.api.Text;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An immutable text held as UTF-8, with a {@link WidthIndex} unless it is ASCII, whose indexes are its offsets.
 *
 * <p>Invariants: {@code bytes} is well-formed UTF-8 for exactly {@code length()} characters, {@code index} is null
 * exactly when they are all ASCII, and nothing writes to either array.
 */
final class Utf8Text extends KernelText {
    private static final VarHandle BIG_ENDIAN_INTS =
            MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

    /** The bits of a sequence that carry its character, by its number of continuation bytes. */
    private static final int[] PAYLOAD_BITS = {0x7F, 0x1F3F, 0x0F3F3F, 0x073F3F3F};

    private static final int CURSOR_PICKUP_CHARS = 256;
    private static final VarHandle CURSOR;

    static {
        try {
            CURSOR = MethodHandles.lookup().findVarHandle(Utf8Text.class, "cursor", long.class);
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError("Utf8Text.cursor", impossible);
        }
    }

    private final byte[] bytes;
    private final byte @Nullable [] index;

    /**
     * The position after the last read in order: its index in the high half and its offset in the low.
     * Threads share it. Opaque access moves both halves at once, and any value that was ever stored is right.
     */
    @SuppressWarnings("UnusedVariable") // Used through CURSOR.
    private long cursor;

    Utf8Text(byte[] bytes, int length) {
        this(bytes, length, bytes.length == length ? null : indexOf(bytes, length));
    }

    private Utf8Text(byte[] bytes, int length, byte @Nullable [] index) {
        super(length);
        this.bytes = bytes;
        this.index = index;
    }

    private static byte[] indexOf(byte[] bytes, int length) {
        byte[] table = new byte[WidthIndex.byteCountFor(length)];
        WidthIndex.fill(table, 0, WidthIndex.blockOf(length), bytes, 0, bytes.length);
        return table;
    }

    @Override
    public int at(int position) {
        byte[] table = index;
        if (table == null) {
            return bytes[position];
        }
        long remembered = (long) CURSOR.getOpaque(this);
        int continuations = WidthIndex.continuationsOf(table, position);
        boolean inOrder = (int) (remembered >>> Integer.SIZE) == position;
        int offset = inOrder ? (int) remembered : WidthIndex.offsetOf(table, position);
        // Reads in order soon reach a round index. Scattered ones seldom write, so threads do not fight over the field.
        if (inOrder || position % CURSOR_PICKUP_CHARS == 0) {
            CURSOR.setOpaque(this, (position + 1L) << Integer.SIZE | (offset + continuations + 1));
        }
        return decode(offset, continuations);
    }

    /** Takes no branch on the width, which scattered reads would mispredict. */
    private int decode(int offset, int continuations) {
        if (offset > bytes.length - Integer.BYTES) {
            return Encoding.UTF8.read(bytes, offset);
        }
        int bits =
                ((int) BIG_ENDIAN_INTS.get(bytes, offset) >>> (24 - 8 * continuations)) & PAYLOAD_BITS[continuations];
        return (bits & 0x7F) | (bits >>> 2 & 0xFC0) | (bits >>> 4 & 0x3F000) | (bits >>> 6 & 0x1C0000);
    }

    /** Takes each width from the index, so that no character waits for the bytes of the one before it. */
    @Override
    public void forEach(IntConsumer action) {
        byte[] table = index;
        if (table == null) {
            Encoding.ASCII.forEach(bytes, 0, bytes.length, action);
            return;
        }
        for (int position = 0, offset = 0; position < length(); position++) {
            int continuations = WidthIndex.continuationsOf(table, position);
            action.accept(decode(offset, continuations));
            offset += continuations + 1;
        }
    }

    /** Copies a range, and derives its index from this one instead of reading the bytes again. */
    Utf8Text slice(int start, int end) {
        byte[] copy = Arrays.copyOfRange(bytes, utf8Offset(start), utf8Offset(end));
        int length = end - start;
        return new Utf8Text(
                copy, length, index == null || copy.length == length ? null : WidthIndex.slice(index, start, length));
    }

    /** UTF-8 sorts by its bytes as its characters do. */
    @Override
    public int compareTo(Text other) {
        return other instanceof Utf8Text text ? compareBytes(bytes, text.bytes) : super.compareTo(other);
    }

    @Override
    public Run run(int start, int end) {
        return new Run(
                index == null ? Encoding.ASCII : Encoding.UTF8, bytes, utf8Offset(start), utf8Offset(end), end - start);
    }

    @Override
    public byte @Nullable [] utf8Bytes() {
        return index == null ? null : bytes;
    }

    @Override
    public int utf8Offset(int position) {
        return index == null ? position : WidthIndex.offsetOf(index, position);
    }
}
