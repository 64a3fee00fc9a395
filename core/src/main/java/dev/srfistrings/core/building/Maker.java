package dev.srfistrings.core.building;

import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.flat.FixedText;
import dev.srfistrings.core.runs.Transcoding;

/** A backend, as the code that builds its texts sees it. The defaults are those of a fixed width. */
public interface Maker {
    /** Makes {@link FixedText}s. */
    Maker FIXED = (encoding, bytes, byteCount, length) -> new FixedText(encoding, bytes, length);

    /**
     * Makes a text that may keep {@code bytes}, an array as from {@code Words.allocate}. The encoding is the one that
     * {@code encodingFor} gives for the characters, or the widest that it gives for their parts.
     */
    KernelText adopt(Encoding encoding, byte[] bytes, int byteCount, int length);

    /** Returns whether its short texts are flat, so that it loses nothing if its kernel methods are passed by. */
    default boolean makesFlatTexts() {
        return false;
    }

    /** Returns whether it always wants UTF-8 for what is not ASCII. */
    default boolean wantsUtf8() {
        return false;
    }

    /** Returns the encoding that it wants for the {@code length} characters between two offsets. */
    default Encoding encodingFor(Encoding encoding, byte[] bytes, int from, int to, int length) {
        if (wantsUtf8()) {
            return Transcoding.isAscii(encoding, bytes, from, to, length) ? Encoding.ASCII : Encoding.UTF8;
        }
        return Transcoding.narrowest(encoding, bytes, from, to);
    }

    default Encoding encodingFor(Run run) {
        return encodingFor(run.encoding(), run.bytes(), run.fromByte(), run.toByte(), run.length());
    }

    /** Returns the encoding that it wants for characters whose narrowest is known. They fill {@code bytes} from 0. */
    default Encoding encodingForNarrowest(Encoding narrowest, byte[] bytes, int length) {
        return wantsUtf8() && narrowest != Encoding.ASCII ? Encoding.UTF8 : narrowest;
    }
}
