package dev.srfistrings.core.runs;

import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.bytes.Utf8;
import dev.srfistrings.core.bytes.Words;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** The loops that read one run. Each width has a loop of its own, so that the JIT can unroll it. */
public final class RunLoops {
    private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;
    private static final long EVEN_CHARS = 0x0000FFFF0000FFFFL;
    private static final int[] POWERS_OF_31 =
            IntStream.iterate(1, power -> 31 * power).limit(Long.BYTES + 1).toArray();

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
        int shift = encoding.shift();
        for (; offset < toByte - Long.BYTES; offset += Long.BYTES) {
            hash = POWERS_OF_31[Long.BYTES >> shift] * hash + hashOfWord(Words.getLong(bytes, offset), shift);
        }
        // Zeros before a text do not change its hash, so the rest is moved to the end of a word, and needs no loop.
        int restBytes = toByte - offset;
        return restBytes == 0
                ? hash
                : POWERS_OF_31[restBytes >> shift] * hash
                        + hashOfWord(Words.wordAt(bytes, offset) << (Long.SIZE - Byte.SIZE * restBytes), shift);
    }

    /** Joins neighbouring lanes into ones of twice the width, until one is left. Only the last sum can overflow. */
    private static int hashOfWord(long word, int shift) {
        long lanes = shift == 0 ? (word & EVEN_BYTES) * 31 + (word >>> Byte.SIZE & EVEN_BYTES) : word;
        if (shift < 2) {
            lanes = (lanes & EVEN_CHARS) * POWERS_OF_31[2 >> shift] + (lanes >>> Character.SIZE & EVEN_CHARS);
        }
        return (int) lanes * POWERS_OF_31[4 >> shift] + (int) (lanes >>> Integer.SIZE);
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
