package dev.srfistrings.core;

import dev.srfistrings.core.bytes.Utf8;
import dev.srfistrings.core.bytes.Words;
import dev.srfistrings.core.runs.RunLoops;
import java.util.function.IntConsumer;

/** How a {@link Run} lays its characters out in bytes. Each encoding holds all that those before it hold. */
public enum Encoding {
    /** One byte, below 0x80. These bytes are also {@link #LATIN1} and {@link #UTF8}. */
    ASCII(0, 0x7F),
    /** One byte. */
    LATIN1(0, 0xFF),
    /** Two bytes, little-endian. */
    UCS2(1, 0xFFFF),
    /** Four bytes, little-endian. */
    UTF32(2, Character.MAX_CODE_POINT),
    /** One to four bytes: the only encoding whose width is not fixed. */
    UTF8(0, Character.MAX_CODE_POINT);

    private final int shift;
    private final int maxChar;

    Encoding(int shift, int maxChar) {
        this.shift = shift;
        this.maxChar = maxChar;
    }

    /** Returns the narrowest fixed-width encoding that holds {@code ch}. */
    public static Encoding narrowestFor(int ch) {
        return ch <= 0x7F ? ASCII : ch <= 0xFF ? LATIN1 : ch <= 0xFFFF ? UCS2 : UTF32;
    }

    /** Returns the first encoding that holds all that this one and {@code other} do. */
    public Encoding wider(Encoding other) {
        return this == other || compareTo(other) > 0 ? this : other;
    }

    public boolean holds(int ch) {
        return ch <= maxChar;
    }

    /** Returns log2 of the bytes in a unit. In a fixed-width encoding, {@code index << shift()} is a byte offset. */
    public int shift() {
        return shift;
    }

    /** Returns whether a character that both encodings hold has the same bytes in both. */
    public boolean agreesWith(Encoding other) {
        return this == other || (shift == other.shift && (this == ASCII || other == ASCII));
    }

    /** Returns how many bytes {@code ch} takes. */
    public int byteCount(int ch) {
        return this == UTF8 ? Utf8.byteCount(ch) : 1 << shift;
    }

    /** Returns character number {@code index} of an array in this encoding, which must have a fixed width. */
    public int charAt(byte[] bytes, int index) {
        return shift == 0
                ? bytes[index] & 0xFF
                : shift == 1 ? Words.getChar(bytes, index << 1) : Words.getInt(bytes, index << 2);
    }

    /** Returns the character that starts at {@code byteOffset}. */
    public int read(byte[] bytes, int byteOffset) {
        if (shift == 0) {
            return this == UTF8 ? Utf8.read(bytes, byteOffset) : bytes[byteOffset] & 0xFF;
        }
        return shift == 1 ? Words.getChar(bytes, byteOffset) : Words.getInt(bytes, byteOffset);
    }

    /** Gives each character between two offsets to {@code action}, in order. */
    public void forEach(byte[] bytes, int fromByte, int toByte, IntConsumer action) {
        RunLoops.forEach(this, bytes, fromByte, toByte, action);
    }

    /** Writes a character that this encoding holds, and returns the offset after it. */
    public int write(byte[] bytes, int byteOffset, int ch) {
        if (this == UTF8) {
            return Utf8.write(bytes, byteOffset, ch);
        } else if (shift == 0) {
            bytes[byteOffset] = (byte) ch;
        } else if (shift == 1) {
            Words.setChar(bytes, byteOffset, (char) ch);
        } else {
            Words.setInt(bytes, byteOffset, ch);
        }
        return byteOffset + (1 << shift);
    }
}
