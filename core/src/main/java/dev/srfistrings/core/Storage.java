package dev.srfistrings.core;

import dev.srfistrings.core.bytes.Words;
import dev.srfistrings.core.runs.RunList;
import org.jspecify.annotations.Nullable;

/**
 * Characters that the procedures can read: what {@link KernelText} and {@link EditBuffer} have in common. Indexes
 * and ranges have been checked by the time they get here.
 *
 * <p>This is a backend's side of a text, and trusts its callers: writing to an array that it shows changes a text that
 * should be immutable. Programs that only use texts keep to {@code dev.srfistrings.api}.
 */
public abstract class Storage {
    /** Bounds the work that a caller wastes if it stops early in a run that had to be decoded. */
    private static final int DECODED_RUN_CHARS = 256;

    protected Storage() {}

    /** Returns the number of characters, in O(1). */
    public abstract int length();

    /** Returns the character at {@code index}. */
    public abstract int at(int index);

    /**
     * Returns the characters from {@code start} on, as many as lie together, and none from {@code end} on. The run is
     * empty only if the range is. This version reads them one by one; override it to show your own array instead.
     */
    public Run run(int start, int end) {
        int count = Math.min(end - start, DECODED_RUN_CHARS);
        byte[] bytes = new byte[count * Integer.BYTES];
        for (int done = 0; done < count; done++) {
            Words.setInt(bytes, done * Integer.BYTES, at(start + done));
        }
        return Run.ofFixed(Encoding.UTF32, bytes, 0, count);
    }

    /**
     * Returns the one array that holds all the characters as UTF-8 from offset 0, or {@code null} if there is none.
     * With such an array, and {@link #utf8Offset}, a SRFI 130 cursor is a byte position and steps through it directly.
     */
    public byte @Nullable [] utf8Bytes() {
        return null;
    }

    /** Returns where a position, which may be the length, lies in {@link #utf8Bytes}. */
    public int utf8Offset(int index) {
        return index;
    }

    /** Returns the narrowest fixed-width encoding that holds the range. */
    public final Encoding narrowest(int start, int end) {
        if (end - start == 1) {
            return Encoding.narrowestFor(at(start));
        }
        Encoding narrowest = Encoding.ASCII;
        for (int index = start; index < end && narrowest != Encoding.UTF32; ) {
            Run run = run(index, end);
            narrowest = narrowest.wider(run.narrowest());
            index += run.length();
        }
        return narrowest;
    }

    /** Returns how many bytes the range takes in {@code target}. */
    public final int byteCountIn(Encoding target, int start, int end) {
        int count = 0;
        for (int index = start; index < end; ) {
            Run run = run(index, end);
            count += run.byteCountIn(target);
            index += run.length();
        }
        return count;
    }

    /** Writes the range in {@code target}, which must hold it, and returns the offset after it. */
    public final int copyTo(int start, int end, Encoding target, byte[] destination, int atByte) {
        if (end - start == 1) {
            return target.write(destination, atByte, at(start));
        }
        int next = atByte;
        for (int index = start; index < end; ) {
            Run run = run(index, end);
            next = run.copyTo(target, destination, next);
            index += run.length();
        }
        return next;
    }

    /** Returns the range as a Java string. */
    public final String substring(int start, int end) {
        return RunList.flat(this, start, end).toString();
    }

    @Override
    public String toString() {
        return substring(0, length());
    }
}
