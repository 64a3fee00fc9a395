package dev.srfistrings.core.algorithms;

import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Textual;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.bytes.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Builds a text from characters that come one at a time, as from a callback, and checks each. */
public final class CharBuilder {
    private final Checks checks;
    private final String procedure;
    private byte[] utf32;
    private int length;

    public CharBuilder(Checks checks, String procedure, int expectedLength) {
        this.checks = checks;
        this.procedure = procedure;
        this.utf32 = new byte[checks.resultLength(procedure, expectedLength) * Integer.BYTES];
    }

    public int length() {
        return length;
    }

    public void add(int ch) {
        checks.character(procedure, ch);
        reserve(1);
        Words.setInt(utf32, length++ * Integer.BYTES, ch);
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
        reserve(end - start);
        source.copyTo(start, end, Encoding.UTF32, utf32, length * Integer.BYTES);
        length += end - start;
    }

    /** Reverses the characters from {@code start} on. */
    public void reverseFrom(int start) {
        for (int left = start, right = length - 1; left < right; left++, right--) {
            int ch = Words.getInt(utf32, left * Integer.BYTES);
            Words.setInt(utf32, left * Integer.BYTES, Words.getInt(utf32, right * Integer.BYTES));
            Words.setInt(utf32, right * Integer.BYTES, ch);
        }
    }

    private void reserve(int count) {
        if (count > utf32.length / Integer.BYTES - length) {
            int needed = checks.resultLength(procedure, (long) length + count);
            int capacity = Math.min(Math.max(needed, 16 + 2 * length), Textual.MAX_LENGTH);
            utf32 = Arrays.copyOf(utf32, capacity * Integer.BYTES);
        }
    }

    Run toRun() {
        return Run.ofFixed(Encoding.UTF32, utf32, 0, length);
    }

    public KernelText toText(KernelBackend backend) {
        return Copies.ofRun(backend, toRun());
    }
}
