package dev.srfistrings.core.algorithms;

import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Textual;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import org.jspecify.annotations.Nullable;

/** Builds a text from characters that come one at a time, as from a callback. It checks each, and widens on demand. */
public final class CharBuilder {
    private final Checks checks;
    private final String procedure;
    private Encoding encoding = Encoding.ASCII;
    private byte[] bytes;
    private int length;

    public CharBuilder(Checks checks, String procedure, int expectedLength) {
        this.checks = checks;
        this.procedure = procedure;
        this.bytes = new byte[checks.resultLength(procedure, expectedLength)];
    }

    public int length() {
        return length;
    }

    public void add(int ch) {
        checks.character(procedure, ch);
        if (!encoding.holds(ch) || length << encoding.shift() == bytes.length) {
            reserve(1, Encoding.narrowestFor(ch));
        }
        put(length++, ch);
    }

    public void add(@Nullable Piece piece) {
        if (piece == null) {
            throw checks.illegal(procedure, "got null where a character or a string was expected");
        } else if (piece instanceof Piece.OfChar one) {
            add(one.ch());
        } else {
            add(Storages.ofPiece(piece), 0, ((Textual) piece).length());
        }
    }

    public void add(Storage source, int start, int end) {
        reserve(end - start, source.narrowest(start, end));
        source.copyTo(start, end, encoding, bytes, length << encoding.shift());
        length += end - start;
    }

    /** Reverses the characters from {@code start} on. */
    public void reverseFrom(int start) {
        for (int left = start, right = length - 1; left < right; left++, right--) {
            int ch = encoding.charAt(bytes, left);
            put(left, encoding.charAt(bytes, right));
            put(right, ch);
        }
    }

    private void put(int index, int ch) {
        encoding.write(bytes, index << encoding.shift(), ch);
    }

    private void reserve(int count, Encoding needed) {
        int capacity = bytes.length >> encoding.shift();
        if (count > capacity - length) {
            int least = checks.resultLength(procedure, (long) length + count);
            capacity = Math.min(Math.max(least, 16 + 2 * length), Textual.MAX_LENGTH);
        }
        Encoding target = encoding.wider(needed);
        if (capacity << target.shift() != bytes.length) {
            byte[] larger = new byte[capacity << target.shift()];
            toRun().copyTo(target, larger, 0);
            bytes = larger;
        }
        encoding = target;
    }

    Run toRun() {
        return Run.ofFixed(encoding, bytes, 0, length);
    }

    public KernelText toText(KernelBackend backend) {
        return Copies.ofRun(backend, toRun());
    }
}
