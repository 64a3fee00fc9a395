package dev.srfistrings.api.internal;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.MalformedTextException;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Moves texts to and from streams, for any backend. */
public final class Streams {
    /** The most characters in a chunk. */
    public static final int CHUNK_CHARS = 8192;

    /** The UTF-8 of the longest text. */
    public static final int MOST_BYTES = Textual.MAX_LENGTH * Integer.BYTES;

    private Streams() {}

    /** Returns the chunk that starts at {@code start}. */
    public static String chunkAt(Textual s, int start) {
        int[] chars = s.toCodePoints(start, start + Math.min(CHUNK_CHARS, s.length() - start));
        return new String(chars, 0, chars.length);
    }

    public static String decode(byte[] utf8, int start, int end) {
        Objects.checkFromToIndex(start, end, utf8.length);
        ByteBuffer input = ByteBuffer.wrap(utf8, start, end - start);
        CharBuffer units = CharBuffer.allocate(end - start);
        if (StandardCharsets.UTF_8.newDecoder().decode(input, units, true).isError()) {
            throw malformed("textOfUtf8", input.position());
        }
        return units.flip().toString();
    }

    public static Text read(Backend backend, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new IllegalArgumentException("read: the input has more than " + Textual.MAX_LENGTH + " characters");
        }
        try {
            return backend.textOfUtf8(bytes, 0, bytes.length);
        } catch (MalformedTextException refused) {
            throw malformed("read", refused.offset());
        }
    }

    public static MalformedTextException malformed(String method, long byteOffset) {
        return new MalformedTextException(method + ": malformed UTF-8 at byte " + byteOffset, byteOffset);
    }
}
