package dev.srfistrings.core.building;

import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Textual;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.bytes.Words;
import dev.srfistrings.core.checks.Checks;
import dev.srfistrings.core.reading.Storages;
import dev.srfistrings.core.runs.Transcoding;
import org.jspecify.annotations.Nullable;

/**
 * Builds a text from characters that come one at a time, as from a callback. It checks each, and widens on demand. If as
 * many come as were expected, the text takes over its array.
 */
public final class CharBuilder {
    private static final byte[] NO_CHARS = new byte[Long.BYTES];

    private final Checks checks;
    private final String procedure;
    private Encoding encoding = Encoding.ASCII;
    private byte[] bytes = NO_CHARS;
    private int capacity;
    private int length;

    /** Characters up to this one fit the array, and need no check. It is -1 until the first has chosen the width. */
    private int plainLimit = -1;

    public CharBuilder(Checks checks, String procedure, int expectedLength) {
        this.checks = checks;
        this.procedure = procedure;
        this.capacity = checks.resultLength(procedure, expectedLength);
    }

    public int length() {
        return length;
    }

    public void add(int ch) {
        if (ch < 0 || ch > plainLimit || length == capacity) {
            reserve(1, Encoding.narrowestFor(checks.character(procedure, ch)));
        }
        Transcoding.setCharAt(encoding, bytes, length++, ch);
    }

    public void add(@Nullable Piece piece) {
        if (piece instanceof Piece.OfChar one) {
            add(one.ch());
        } else if (piece == null) {
            throw checks.illegal(procedure, "got null where a character or a string was expected");
        } else {
            add(Storages.ofPiece(piece), 0, ((Textual) piece).length());
        }
    }

    public void add(Storage source, int start, int end) {
        if (start < end) {
            reserve(end - start, source.narrowest(start, end));
            source.copyTo(start, end, encoding, bytes, length << encoding.shift());
            length += end - start;
        }
    }

    /** Reverses the characters from {@code start} on. */
    public void reverseFrom(int start) {
        for (int left = start, right = length - 1; left < right; left++, right--) {
            int ch = encoding.charAt(bytes, left);
            Transcoding.setCharAt(encoding, bytes, left, encoding.charAt(bytes, right));
            Transcoding.setCharAt(encoding, bytes, right, ch);
        }
    }

    private void reserve(int count, Encoding needed) {
        if (count > capacity - length) {
            int least = checks.resultLength(procedure, (long) length + count);
            capacity = Math.min(Math.max(least, 16 + 2 * length), Textual.MAX_LENGTH);
        }
        Encoding target = encoding.wider(needed);
        if (bytes == NO_CHARS || capacity << target.shift() > bytes.length || target.shift() != encoding.shift()) {
            byte[] larger = Words.allocate(capacity << target.shift());
            Transcoding.copy(encoding, bytes, 0, length << encoding.shift(), target, larger, 0);
            bytes = larger;
        }
        encoding = target;
        plainLimit = target == Encoding.ASCII ? 0x7F : target == Encoding.LATIN1 ? 0xFF : Character.MIN_SURROGATE - 1;
    }

    /** The builder is not used again. */
    public KernelText toText(Maker maker) {
        return Copies.ofOwnBytes(maker, encoding, bytes, length);
    }
}
