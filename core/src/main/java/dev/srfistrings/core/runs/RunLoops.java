package dev.srfistrings.core.runs;

import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.bytes.Utf8;
import dev.srfistrings.core.bytes.Words;
import java.util.function.IntConsumer;

/** The loops that read one run. Each width has a loop of its own, so that the JIT can unroll it. */
public final class RunLoops {
    private RunLoops() {}

    public static void forEach(Encoding encoding, byte[] bytes, int fromByte, int toByte, IntConsumer action) {
        if (encoding == Encoding.UTF8) {
            forEachUtf8(bytes, fromByte, toByte, action);
        } else if (encoding == Encoding.UTF32) {
            for (int offset = fromByte; offset < toByte; offset += Integer.BYTES) {
                action.accept(Words.getInt(bytes, offset));
            }
        } else if (encoding == Encoding.UCS2) {
            for (int offset = fromByte; offset < toByte; offset += Character.BYTES) {
                action.accept(Words.getChar(bytes, offset));
            }
        } else {
            for (int offset = fromByte; offset < toByte; offset++) {
                action.accept(bytes[offset] & 0xFF);
            }
        }
    }

    private static void forEachUtf8(byte[] bytes, int fromByte, int toByte, IntConsumer action) {
        for (int offset = fromByte; offset < toByte; ) {
            int ch = Utf8.read(bytes, offset);
            offset = Utf8.next(bytes, offset);
            action.accept(ch);
        }
    }

    /** Continues the hash that {@link Textual#hash} defines. */
    public static int hash(Encoding encoding, byte[] bytes, int fromByte, int toByte, int hashSoFar) {
        int hash = hashSoFar;
        int offset = fromByte;
        if (encoding == Encoding.UTF8) {
            for (; offset < toByte; offset = Utf8.next(bytes, offset)) {
                hash = 31 * hash + Utf8.read(bytes, offset);
            }
            return hash;
        }
        // Four at a time, so that the multiplications do not wait for each other.
        int width = 1 << encoding.shift();
        for (; offset <= toByte - 4 * width; offset += 4 * width) {
            hash = 31 * 31 * 31 * 31 * hash
                    + (31 * 31 * 31 * encoding.read(bytes, offset)
                            + 31 * 31 * encoding.read(bytes, offset + width)
                            + 31 * encoding.read(bytes, offset + 2 * width)
                            + encoding.read(bytes, offset + 3 * width));
        }
        for (; offset < toByte; offset += width) {
            hash = 31 * hash + encoding.read(bytes, offset);
        }
        return hash;
    }

    /** Returns the length of the common prefix of two runs in any encodings. */
    public static int commonPrefix(Run first, Run second) {
        int most = Math.min(first.length(), second.length());
        int count = 0;
        for (int offset1 = first.fromByte(), offset2 = second.fromByte(); count < most; count++) {
            int ch = first.encoding().read(first.bytes(), offset1);
            if (ch != second.encoding().read(second.bytes(), offset2)) {
                break;
            }
            offset1 += first.encoding().byteCount(ch);
            offset2 += second.encoding().byteCount(ch);
        }
        return count;
    }
}
