package dev.srfistrings.core;

import dev.srfistrings.api.MalformedTextException;
import dev.srfistrings.core.building.Maker;
import dev.srfistrings.core.codecs.JavaStrings;
import dev.srfistrings.core.runs.Transcoding;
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
        KernelText text = JavaStrings.toText(Maker.FIXED, "text", string);
        Run run = text.run(0, text.length());
        return run.toByte == run.bytes.length ? run : run.copyAs(run.encoding);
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
        return Transcoding.isAscii(encoding, bytes, fromByte, toByte, length);
    }

    /** Returns the narrowest fixed-width encoding that holds these characters. */
    public Encoding narrowest() {
        return Transcoding.narrowest(encoding, bytes, fromByte, toByte);
    }

    /** Returns how many bytes these characters take in {@code target}. */
    public int byteCountIn(Encoding target) {
        return Transcoding.byteCount(encoding, bytes, fromByte, toByte, length, target);
    }

    /** Writes these characters in {@code target}, which must hold them, and returns the offset after them. */
    public int copyTo(Encoding target, byte[] destination, int atByte) {
        return Transcoding.copy(encoding, bytes, fromByte, toByte, target, destination, atByte);
    }

    /** Returns these characters in {@code target}, which must hold them, filling a new array. */
    public Run copyAs(Encoding target) {
        byte[] copy = Transcoding.toBytes(encoding, bytes, fromByte, toByte, length, target);
        return new Run(target, copy, 0, copy.length, length);
    }

    /** Gives each character to {@code action}, in order. */
    public void forEach(IntConsumer action) {
        encoding.forEach(bytes, fromByte, toByte, action);
    }

    @Override
    public String toString() {
        return Transcoding.toJavaString(encoding, bytes, fromByte, toByte, length);
    }
}
