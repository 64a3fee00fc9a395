package dev.srfistrings.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * How well some bytes pass for UTF-8.
 *
 * @param sequences the well-formed characters of more than one byte
 * @param faults the malformed sequences
 * @param brokenSequences those of the faults that begin as a character would, and then stop short
 */
record Utf8Census(int sequences, int faults, int brokenSequences) {
    /** A code page shows itself long before this, and the decoder is slow on faults. */
    private static final int ENOUGH_FAULTS = 10_000;

    static Utf8Census of(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(1 << 13);
        int sequences = 0;
        int faults = 0;
        int brokenSequences = 0;
        while (in.hasRemaining() && faults < ENOUGH_FAULTS) {
            CoderResult result = decoder.decode(in, out.clear(), false);
            for (out.flip(); out.hasRemaining(); ) {
                char unit = out.get();
                sequences += unit >= 0x80 && !Character.isLowSurrogate(unit) ? 1 : 0;
            }
            if (!result.isOverflow() && in.hasRemaining()) {
                int byteCount = result.isError() ? result.length() : in.remaining();
                faults++;
                brokenSequences += byteCount > 1 || !result.isError() ? 1 : 0;
                in.position(in.position() + byteCount);
            }
        }
        return new Utf8Census(sequences, faults, brokenSequences);
    }

    /** Text in a code page forms a UTF-8 sequence only by accident, and far less often than it breaks one. */
    boolean looksDamaged() {
        return faults > 0 && (sequences >= faults || (faults == 1 && brokenSequences == 1));
    }
}
