package dev.srfistrings.core.algorithms;

import dev.srfistrings.api.Textual;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.bytes.Utf8;
import dev.srfistrings.core.bytes.Words;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** The loops over one run. Each width has a loop of its own, so that the JIT can unroll it. */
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

    /** Writes UTF-8 in a fixed-width encoding that holds it, and returns the offset after it. */
    public static int decodeUtf8(
            byte[] bytes, int fromByte, int toByte, Encoding target, byte[] destination, int atByte) {
        int next = atByte;
        for (int offset = fromByte; offset < toByte; ) {
            int ch = Utf8.read(bytes, offset);
            offset = Utf8.next(bytes, offset);
            next = target.write(destination, next, ch);
        }
        return next;
    }

    private static int next(Encoding encoding, byte[] bytes, int offset) {
        return encoding == Encoding.UTF8 ? Utf8.next(bytes, offset) : offset + (1 << encoding.shift());
    }

    /** Returns how many characters come before the first for which {@code test} answers {@code wanted}. */
    static int countUntil(Run run, IntPredicate test, boolean wanted) {
        Encoding encoding = run.encoding();
        byte[] bytes = run.bytes();
        int count = 0;
        for (int offset = run.fromByte(); count < run.length(); count++) {
            int ch = encoding.read(bytes, offset);
            offset = next(encoding, bytes, offset);
            if (test.test(ch) == wanted) {
                break;
            }
        }
        return count;
    }

    /** Continues the hash that {@link Textual#hash} defines. */
    static int hash(Run run, int hashSoFar) {
        Encoding encoding = run.encoding();
        byte[] bytes = run.bytes();
        int hash = hashSoFar;
        int offset = run.fromByte();
        if (encoding != Encoding.UTF8) {
            // Four at a time, so that the multiplications do not wait for each other.
            int width = 1 << encoding.shift();
            for (; offset <= run.toByte() - 4 * width; offset += 4 * width) {
                hash = 31 * 31 * 31 * 31 * hash
                        + (31 * 31 * 31 * encoding.read(bytes, offset)
                                + 31 * 31 * encoding.read(bytes, offset + width)
                                + 31 * encoding.read(bytes, offset + 2 * width)
                                + encoding.read(bytes, offset + 3 * width));
            }
        }
        while (offset < run.toByte()) {
            hash = 31 * hash + encoding.read(bytes, offset);
            offset = next(encoding, bytes, offset);
        }
        return hash;
    }

    /** Returns the length of the common prefix of two runs in any encodings. */
    static int commonPrefix(Run first, Run second) {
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
