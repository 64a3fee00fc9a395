package dev.srfistrings.core.flat;

import dev.srfistrings.api.Text;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.bytes.Utf8;
import dev.srfistrings.core.bytes.Words;
import dev.srfistrings.core.measures.IndexedText;
import dev.srfistrings.core.runs.RunLoops;
import dev.srfistrings.core.runs.Transcoding;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * A text that fills one array. The procedures test for this class once, and then work on its bytes, with no run in
 * between.
 *
 * <p>Invariants: the encoding is the narrowest of fixed width, or else UTF-8 that is not all ASCII. The array is as from
 * {@link Words#allocate}, so it has a first word, and zeros after a text that is shorter. Nothing writes to it.
 * Unless the text is a {@link FixedText}, its bytes are UTF-8.
 */
public abstract class FlatText extends IndexedText {
    private static final int VARIABLE_WIDTH = 0;

    private final byte[] bytes;

    // These three take four bytes, which keeps every subclass within 32.
    private final byte widthBytes;

    /** The count of padding bytes, with the sign bit set for ASCII. */
    private final byte padding;

    private final char initial;

    protected FlatText(Encoding encoding, byte[] bytes, int byteCount, int length) {
        super(length);
        assert bytes.length == Math.max(byteCount, Long.BYTES);
        this.bytes = bytes;
        widthBytes = (byte) (encoding == Encoding.UTF8 ? VARIABLE_WIDTH : 1 << encoding.shift());
        padding = (byte) ((bytes.length - byteCount) | (encoding == Encoding.ASCII ? Byte.MIN_VALUE : 0));
        initial = (char)
                Math.min(encoding == Encoding.UTF8 ? Utf8.readAnywhere(bytes, 0) : fixedAt(0), Character.MAX_VALUE);
    }

    /**
     * Returns the first character, but at most U+FFFF, and 0 if there is none. It settles most comparisons of words without
     * a visit to their arrays.
     */
    public final int initial() {
        return initial;
    }

    /** Returns the array itself, which the caller must not change. */
    public final byte[] bytes() {
        return bytes;
    }

    public final int byteCount() {
        return bytes.length - (padding & Byte.MAX_VALUE);
    }

    public final boolean isAscii() {
        return padding < 0;
    }

    /** It takes one branch, where two would each be hard to predict in mixed text. */
    public final boolean areBothAscii(FlatText other) {
        return (padding & other.padding) < 0;
    }

    /** Returns whether the encoding is {@link Encoding#UTF8}, and so has no fixed width. */
    public final boolean isUtf8() {
        return widthBytes == VARIABLE_WIDTH;
    }

    /** As {@link Encoding#shift}. */
    public final int shift() {
        return widthBytes >> 1;
    }

    public final Encoding encoding() {
        if (widthBytes == 1) {
            return isAscii() ? Encoding.ASCII : Encoding.LATIN1;
        }
        return isUtf8() ? Encoding.UTF8 : widthBytes == 2 ? Encoding.UCS2 : Encoding.UTF32;
    }

    /** As {@link Encoding#agreesWith}. */
    public final boolean agreesWith(FlatText other) {
        return widthBytes == other.widthBytes
                || ((widthBytes | other.widthBytes) == 1 && (padding | other.padding) < 0);
    }

    /** Returns where a position, which may be the length, lies in the array. */
    public final int offsetOf(int index) {
        if (!isUtf8()) {
            return index << shift();
        }
        return index == 0 ? 0 : index == length() ? byteCount() : utf8Offset(index);
    }

    /** Returns how many characters start between two offsets. */
    public final int lengthBetween(int fromByte, int toByte) {
        return isUtf8() ? Utf8.count(bytes, fromByte, toByte) : (toByte - fromByte) >> shift();
    }

    /** Returns the character that starts at an offset. */
    public final int read(int offset) {
        if (widthBytes == 1) {
            return bytes[offset] & 0xFF;
        }
        return widthBytes == 2
                ? Words.getChar(bytes, offset)
                : isUtf8() ? Utf8.read(bytes, offset) : Words.getInt(bytes, offset);
    }

    /** Returns the offset of the character after the one at {@code offset}. */
    public final int next(int offset) {
        return isUtf8() ? Utf8.next(bytes, offset) : offset + widthBytes;
    }

    /** Returns the offset of the character that ends at {@code offset}. */
    public final int previous(int offset) {
        return isUtf8() ? Utf8.startOf(bytes, offset - 1) : offset - widthBytes;
    }

    /** Reads a text that has a fixed width. */
    protected final int fixedAt(int index) {
        if (widthBytes == 1) {
            return bytes[index] & 0xFF;
        }
        return widthBytes == 2 ? Words.getChar(bytes, index << 1) : Words.getInt(bytes, index << 2);
    }

    @Override
    public final Run run(int start, int end) {
        return new Run(encoding(), bytes, offsetOf(start), offsetOf(end), end - start);
    }

    @Override
    public void forEach(IntConsumer action) {
        RunLoops.forEach(encoding(), bytes, 0, byteCount(), action);
    }

    /** Texts of two fixed widths differ, since each is as narrow as it can be. */
    public final boolean hasCharsOf(FlatText other) {
        // One branch for both tests, since neither is easy to predict alone.
        if (((length() ^ other.length()) | (initial ^ other.initial)) != 0) {
            return false;
        }
        return agreesWith(other)
                ? Arrays.equals(bytes, other.bytes)
                : (isUtf8() || other.isUtf8()) && super.compareTo(other) == 0;
    }

    @Override
    public final int compareTo(Text other) {
        if (other instanceof FlatText flat) {
            if (initial != flat.initial) {
                return initial - flat.initial;
            } else if (agreesWith(flat)) {
                return compareUnits(flat);
            }
        }
        return super.compareTo(other);
    }

    /** UTF-8 sorts by its bytes as its characters do, and the padding sorts first, as the end of a text does. */
    private int compareUnits(FlatText other) {
        long word = Words.getLong(bytes, 0);
        long otherWord = Words.getLong(other.bytes, 0);
        if (word == otherWord) {
            // The last word may overlap the one before, where the two are known to agree.
            int last = Math.min(bytes.length, other.bytes.length) - Long.BYTES;
            int offset =
                    last <= Long.BYTES ? last : Words.commonBytes(bytes, 0, other.bytes, 0, last) & -(1 << shift());
            word = Words.getLong(bytes, offset);
            otherWord = Words.getLong(other.bytes, offset);
            if (word == otherWord) {
                return length() - other.length();
            }
        }
        int unitBits = Byte.SIZE << shift();
        int skippedBits = Long.numberOfTrailingZeros(word ^ otherWord) & -unitBits;
        long unitMask = (1L << unitBits) - 1;
        return (int) (word >>> skippedBits & unitMask) - (int) (otherWord >>> skippedBits & unitMask);
    }

    @Override
    public final String toString() {
        return Transcoding.toJavaString(encoding(), bytes, 0, byteCount(), length());
    }
}
