package dev.srfistrings.api.sections;

import dev.srfistrings.api.MalformedTextException;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Procedure;

/**
 * UTF-8 and UTF-16 in SRFI 135 and 140. Ranges of bytes count bytes. A UTF-16 range must hold an even number of them,
 * and SRFI 135 also wants an even {@code start}.
 */
public interface Codecs<R extends Textual> {
    /** As {@link #toUtf8(Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    default byte[] toUtf8(Textual s) {
        return toUtf8(s, 0, s.length());
    }

    /** Returns the range as UTF-8. Cost: O(n). */
    @Procedure(value = "string->utf8", srfi135 = "textual->utf8")
    byte[] toUtf8(Textual s, int start, int end);

    /** As {@link #toUtf16(Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    default byte[] toUtf16(Textual s) {
        return toUtf16(s, 0, s.length());
    }

    /** Returns the range as a byte-order mark and UTF-16, which is big-endian on the kernel. Cost: O(n). */
    @Procedure(value = "string->utf16", srfi135 = "textual->utf16")
    byte[] toUtf16(Textual s, int start, int end);

    /** As {@link #toUtf16Be(Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    default byte[] toUtf16Be(Textual s) {
        return toUtf16Be(s, 0, s.length());
    }

    /** Returns the range as big-endian UTF-16 with no mark. Cost: O(n). */
    @Procedure(value = "string->utf16be", srfi135 = "textual->utf16be")
    byte[] toUtf16Be(Textual s, int start, int end);

    /** As {@link #toUtf16Le(Textual, int, int)}, with all of {@code s}. Cost: O(n). */
    default byte[] toUtf16Le(Textual s) {
        return toUtf16Le(s, 0, s.length());
    }

    /** Returns the range as little-endian UTF-16 with no mark. Cost: O(n). */
    @Procedure(value = "string->utf16le", srfi135 = "textual->utf16le")
    byte[] toUtf16Le(Textual s, int start, int end);

    /** As {@link #fromUtf8(byte[], int, int)}, with all of {@code bytes}. Cost: O(n). */
    default R fromUtf8(byte[] bytes) {
        return fromUtf8(bytes, 0, bytes.length);
    }

    /**
     * Decodes UTF-8. A byte-order mark stays, as U+FEFF. Cost: O(n).
     *
     * @throws MalformedTextException if the bytes are not well-formed
     */
    @Procedure(value = "utf8->string", srfi135 = "utf8->text")
    R fromUtf8(byte[] bytes, int start, int end);

    /** As {@link #fromUtf16(byte[], int, int)}, with all of {@code bytes}. Cost: O(n). */
    default Text fromUtf16(byte[] bytes) {
        return fromUtf16(bytes, 0, bytes.length);
    }

    /**
     * Decodes UTF-16 in the order of a mark at {@code start}, which is dropped, or else in the order of
     * {@code toUtf16}.
     *
     * <p>Cost: O(n).
     *
     * @throws MalformedTextException if the bytes are not well-formed
     */
    @Procedure(value = "utf16->string", srfi135 = "utf16->text")
    Text fromUtf16(byte[] bytes, int start, int end);

    /** As {@link #fromUtf16Be(byte[], int, int)}, with all of {@code bytes}. Cost: O(n). */
    default Text fromUtf16Be(byte[] bytes) {
        return fromUtf16Be(bytes, 0, bytes.length);
    }

    /**
     * Decodes big-endian UTF-16. A byte-order mark stays, as U+FEFF. Cost: O(n).
     *
     * @throws MalformedTextException if the bytes are not well-formed
     */
    @Procedure(value = "utf16be->string", srfi135 = "utf16be->text")
    Text fromUtf16Be(byte[] bytes, int start, int end);

    /** As {@link #fromUtf16Le(byte[], int, int)}, with all of {@code bytes}. Cost: O(n). */
    default Text fromUtf16Le(byte[] bytes) {
        return fromUtf16Le(bytes, 0, bytes.length);
    }

    /**
     * Decodes little-endian UTF-16. A byte-order mark stays, as U+FEFF. Cost: O(n).
     *
     * @throws MalformedTextException if the bytes are not well-formed
     */
    @Procedure(value = "utf16le->string", srfi135 = "utf16le->text")
    Text fromUtf16Le(byte[] bytes, int start, int end);
}
