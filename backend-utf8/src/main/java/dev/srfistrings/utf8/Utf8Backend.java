package dev.srfistrings.utf8;

import dev.srfistrings.core.EditBuffer;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.backends.OneArrayBackend;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.runs.RunLoops;

/** UTF-8 with an index: the least memory and the fastest input and output, with every read still O(1). */
public final class Utf8Backend extends OneArrayBackend {
    private static final int HASHED_CHARS_AT_ONCE = 4096;

    public Utf8Backend() {
        super("utf8", Utf8Text.class);
    }

    @Override
    public boolean wantsUtf8() {
        return true;
    }

    @Override
    public KernelText adopt(Encoding encoding, byte[] bytes, int byteCount, int length) {
        return new Utf8Text(bytes, byteCount, length, null);
    }

    @Override
    public EditBuffer edit(KernelText text) {
        return new Utf8Buffer(this, text);
    }

    EditBuffer gapBufferOf(KernelText text) {
        return super.edit(text);
    }

    @Override
    protected KernelText copyOfLongRange(FlatText whole, int start, int end) {
        return ((Utf8Text) whole).copyOfRange(start, end);
    }

    @Override
    public KernelText concat(Storage first, Storage second) {
        return first instanceof Utf8Text left
                        && second instanceof Utf8Text right
                        && left.length() + right.length() > Utf8Text.MOST_UNINDEXED_CHARS
                ? left.followedBy(right)
                : super.concat(first, second);
    }

    /** Hashes the UTF-8, which the characters determine, and so decodes nothing. */
    @Override
    public int hash(Storage text, int start, int end) {
        if (text instanceof Utf8Text own) {
            return RunLoops.hash(Encoding.LATIN1, own.bytes(), own.offsetOf(start), own.offsetOf(end), 0);
        }
        int hash = 0;
        for (int index = start; index < end; index += HASHED_CHARS_AT_ONCE) {
            byte[] utf8 = toUtf8(text, index, Math.min(end, index + HASHED_CHARS_AT_ONCE));
            hash = RunLoops.hash(Encoding.LATIN1, utf8, 0, utf8.length, hash);
        }
        return hash;
    }
}
