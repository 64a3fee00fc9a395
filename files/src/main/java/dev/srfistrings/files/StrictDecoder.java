package dev.srfistrings.files;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.ArrayList;
import java.util.List;

/** Decodes bytes without replacing any, drops the byte-order mark, and says where the first bad one is. */
final class StrictDecoder {
    private static final int CHUNK_UNITS = 1 << 16;

    /** The message completes "the file ...". */
    static final class Malformed extends Exception {
        private static final long serialVersionUID = 1L;

        private Malformed(String problem) {
            super(problem);
        }

        String problem() {
            return String.valueOf(getMessage());
        }
    }

    private StrictDecoder() {}

    /** Works in chunks, which are joined at their exact size: one buffer for the worst case would double the memory. */
    static String decode(byte[] bytes, Charset encoding) throws Malformed {
        CharsetDecoder decoder = encoding.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, 0, endBeforeUtf32Surrogate(bytes, encoding));
        CharBuffer out = CharBuffer.allocate(CHUNK_UNITS);
        List<String> chunks = new ArrayList<>();
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), false);
            chunks.add(out.flip().toString());
        } while (result.isOverflow());

        if (in.position() < bytes.length) {
            String problem = result.isError() || in.limit() < bytes.length
                    ? "is not valid "
                    : "ends in the middle of a character of ";
            throw new Malformed("%s%s: byte 0x%02X at offset %s (line %s)"
                    .formatted(problem, encoding, bytes[in.position()], in.position(), lineAfter(chunks)));
        }
        decoder.decode(in, out.clear(), true);
        decoder.flush(out);
        chunks.add(out.flip().toString());

        // Not just one mark: a tool that converts a marked file often keeps the old one and adds its own.
        chunks.set(0, chunks.get(0).replaceFirst("^" + UnicodeForm.BYTE_ORDER_MARK + "+", ""));
        String content = String.join("", chunks);
        // The JDK's CESU-8 decoder lets half a pair through.
        int surrogateIndex = unpairedSurrogateIndex(content);
        if (surrogateIndex >= 0) {
            throw new Malformed("is not valid " + encoding + ": an unpaired surrogate at character " + surrogateIndex);
        }
        return content;
    }

    /** The JDK's UTF-32 decoders let surrogates through, and two in a row would pass for one character. */
    private static int endBeforeUtf32Surrogate(byte[] bytes, Charset encoding) {
        if (encoding.name().contains("UTF-32")) {
            ByteBuffer units = ByteBuffer.wrap(bytes)
                    .order(encoding.name().contains("LE") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
            for (int offset = 0; offset <= bytes.length - Integer.BYTES; offset += Integer.BYTES) {
                if (isSurrogate(units.getInt(offset))) {
                    return offset;
                }
            }
        }
        return bytes.length;
    }

    private static boolean isSurrogate(int ch) {
        return ch >= Character.MIN_SURROGATE && ch <= Character.MAX_SURROGATE;
    }

    /** Returns the position, in code points, of the first surrogate that is not half of a pair, or -1. */
    static int unpairedSurrogateIndex(String text) {
        for (int unitIndex = 0; unitIndex < text.length(); ) {
            int ch = text.codePointAt(unitIndex);
            if (isSurrogate(ch)) {
                return text.codePointCount(0, unitIndex);
            }
            unitIndex += Character.charCount(ch);
        }
        return -1;
    }

    private static long lineAfter(List<String> chunks) {
        return 1
                + chunks.stream()
                        .flatMapToInt(String::chars)
                        .filter(ch -> ch == '\n')
                        .count();
    }
}
