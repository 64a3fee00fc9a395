package dev.srfistrings.utf8;

import dev.srfistrings.core.EditBuffer;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.backends.OneArrayBackend;
import dev.srfistrings.core.flat.FlatText;

/** UTF-8 with an index: the least memory and the fastest input and output, with every read still O(1). */
public final class Utf8Backend extends OneArrayBackend {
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
}
