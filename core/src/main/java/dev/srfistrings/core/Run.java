package dev.srfistrings.core;

import dev.srfistrings.api.MalformedTextException;
import dev.srfistrings.core.algorithms.Decoding;
import dev.srfistrings.core.algorithms.RunLoops;
import dev.srfistrings.core.bytes.Scanners;
import dev.srfistrings.core.bytes.Utf8;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Characters that lie side by side in one array. The procedures work on runs, not on single characters, which is
 * what makes them fast on every backend. A run is a view: nothing writes through it.
 */
public final class Run {
    private final Encoding encoding;
    private final byte[] bytes;
    private final int fromByte;
    private final int toByte;
    private final int length;

    /** Views the {@code length} characters that fill {@code bytes} from {@code fromByte} up to {@code toByte}. */
    public Run(Encoding encoding, byte[] bytes, int fromByte, int toByte, int length) {
        this.encoding = encoding;
        this.bytes = bytes;
        this.fromByte = fromByte;
        this.toByte = toByte;
        this.length = length;
    }

    /** Views the characters from {@code start} up to {@code end} of an array in a fixed-width encoding. */
    public static Run ofFixed(Encoding encoding, byte[] bytes, int start, int end) {
        return new Run(encoding, bytes, start << encoding.shift(), end << encoding.shift(), end - start);
    }

    /**
     * Returns a run of the characters of a Java string.
     *
     * @throws MalformedTextException if the string holds an unpaired surrogate
     */
    public static Run of(String string) {
        return Decoding.javaString("text", string);
    }

    public Encoding encoding() {
        return encoding;
    }

    /** Returns the array itself, which the caller must not change. */
    public byte[] bytes() {
        return bytes;
    }

    public int fromByte() {
        return fromByte;
    }

    public int toByte() {
        return toByte;
    }

    /** Returns the number of characters. */
    public int length() {
        return length;
    }

    public boolean isAscii() {
        return encoding == Encoding.UTF8 ? toByte - fromByte == length : narrowest() == Encoding.ASCII;
    }

    /** Returns the narrowest fixed-width encoding that holds these characters. */
    public Encoding narrowest() {
        if (encoding == Encoding.ASCII) {
            return Encoding.ASCII;
        }
        if (encoding == Encoding.LATIN1) {
            return Scanners.BEST.asciiEnd(bytes, fromByte, toByte) == toByte ? Encoding.ASCII : Encoding.LATIN1;
        }
        if (encoding == Encoding.UTF8) {
            return Encoding.narrowestFor(Utf8.ceiling(bytes, fromByte, toByte));
        }
        // Once a character needs the widest form that this run can hold, the rest do not matter.
        int enough = encoding == Encoding.UCS2 ? 0x100 : 0x10000;
        int allBits = 0;
        for (int offset = fromByte; offset < toByte && allBits < enough; offset += 1 << encoding.shift()) {
            allBits |= encoding.read(bytes, offset);
        }
        return Encoding.narrowestFor(allBits);
    }

    /** Returns how many bytes these characters take in {@code target}. */
    public int byteCountIn(Encoding target) {
        if (target.agreesWith(encoding)) {
            return toByte - fromByte;
        }
        if (target != Encoding.UTF8) {
            return length << target.shift();
        }
        int count = 0;
        for (int offset = fromByte; offset < toByte; offset += 1 << encoding.shift()) {
            count += Utf8.byteCount(encoding.read(bytes, offset));
        }
        return count;
    }

    /** Writes these characters in {@code target}, which must hold them, and returns the offset after them. */
    public int copyTo(Encoding target, byte[] destination, int atByte) {
        if (target.agreesWith(encoding)) {
            System.arraycopy(bytes, fromByte, destination, atByte, toByte - fromByte);
            return atByte + toByte - fromByte;
        }
        if (encoding == Encoding.UTF8) {
            return RunLoops.decodeUtf8(bytes, fromByte, toByte, target, destination, atByte);
        }
        int next = atByte;
        for (int offset = fromByte; offset < toByte; offset += 1 << encoding.shift()) {
            next = target.write(destination, next, encoding.read(bytes, offset));
        }
        return next;
    }

    /** Returns these characters in {@code target}, which must hold them, filling a new array. */
    public Run copyAs(Encoding target) {
        byte[] copy;
        if (target.agreesWith(encoding)) {
            copy = Arrays.copyOfRange(bytes, fromByte, toByte);
        } else {
            copy = new byte[byteCountIn(target)];
            copyTo(target, copy, 0);
        }
        return new Run(target, copy, 0, copy.length, length);
    }

    /** Gives each character to {@code action}, in order. */
    public void forEach(IntConsumer action) {
        encoding.forEach(bytes, fromByte, toByte, action);
    }

    @Override
    public String toString() {
        return switch (encoding) {
            case ASCII, LATIN1 -> new String(bytes, fromByte, length, StandardCharsets.ISO_8859_1);
            case UTF8 -> new String(bytes, fromByte, toByte - fromByte, StandardCharsets.UTF_8);
            case UCS2, UTF32 -> {
                StringBuilder string = new StringBuilder(length);
                forEach(string::appendCodePoint);
                yield string.toString();
            }
        };
    }
}
