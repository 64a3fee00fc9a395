package dev.srfistrings.rope;

import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Fixed-width characters. Each leaf has its own width, so an emoji widens only its neighbours. */
final class Leaf extends Node {
    Encoding encoding;

    /** The characters start it. Only its owner may use any room after them. */
    byte[] bytes;

    Leaf(@Nullable Object owner, Encoding encoding, byte[] bytes, int length) {
        super(owner, length);
        this.encoding = encoding;
        this.bytes = bytes;
    }

    /** Returns a leaf with a copy of the run, as narrow as it can be. */
    static Leaf copyOf(Run run) {
        Encoding narrowest = run.narrowest();
        return new Leaf(null, narrowest, run.copyAs(narrowest).bytes(), run.length());
    }

    /** Returns a leaf with the characters of both runs. */
    static Leaf copyOf(Run first, Run second) {
        Encoding encoding = first.narrowest().wider(second.narrowest());
        int length = first.length() + second.length();
        byte[] bytes = new byte[length << encoding.shift()];
        second.copyTo(encoding, bytes, first.copyTo(encoding, bytes, 0));
        return new Leaf(null, encoding, bytes, length);
    }

    @Override
    int height() {
        return 0;
    }

    /** Tests both ends with one branch: a scattered index misses on either side, and two would mispredict. */
    boolean covers(int start, int count) {
        return (start | (length - start - count)) >= 0;
    }

    int at(int index) {
        return encoding.charAt(bytes, index);
    }

    Run run(int start, int end) {
        return Run.ofFixed(encoding, bytes, start, end);
    }

    @Override
    void forEach(IntConsumer action) {
        encoding.forEach(bytes, 0, length << encoding.shift(), action);
    }

    /** Returns a new leaf, for nobody to own, with a range of {@code source} in place of the range of this one. */
    Leaf replaced(int start, int end, Storage source, int sourceStart, int sourceEnd) {
        Encoding target = encoding.wider(source.narrowest(sourceStart, sourceEnd));
        int newLength = length - (end - start) + (sourceEnd - sourceStart);
        byte[] copy = new byte[newLength << target.shift()];
        int next = run(0, start).copyTo(target, copy, 0);
        next = source.copyTo(sourceStart, sourceEnd, target, copy, next);
        run(end, length).copyTo(target, copy, next);
        return new Leaf(null, target, copy, newLength);
    }

    /** Returns a copy for {@code newOwner}, with room for {@code capacityChars}. */
    Leaf ownedBy(Object newOwner, int capacityChars) {
        return new Leaf(newOwner, encoding, Arrays.copyOf(bytes, capacityChars << encoding.shift()), length);
    }

    /** Edits a leaf that the caller owns, and that has room for the result. */
    void replace(int start, int end, Storage source, int sourceStart, int sourceEnd) {
        boolean isKey = sourceEnd - sourceStart == 1;
        if (!isKey && sourceEnd > sourceStart) {
            widen(source.narrowest(sourceStart, sourceEnd));
        }
        int shift = encoding.shift();
        int newEnd = start + (sourceEnd - sourceStart);
        if (newEnd != end && end < length) {
            System.arraycopy(bytes, end << shift, bytes, newEnd << shift, (length - end) << shift);
        }
        length += newEnd - end;
        if (isKey) {
            set(start, source.at(sourceStart));
        } else if (sourceEnd > sourceStart) {
            source.copyTo(sourceStart, sourceEnd, encoding, bytes, start << shift);
        }
    }

    /** Adds a character to a leaf that the caller owns, if it has the room and the width. */
    boolean tryAppend(int ch) {
        int offset = length << encoding.shift();
        if (offset == bytes.length || !encoding.holds(ch)) {
            return false;
        }
        encoding.write(bytes, offset, ch);
        length++;
        return true;
    }

    /** Writes a character of a leaf that the caller owns, or one in the room after them. */
    void set(int index, int ch) {
        widen(Encoding.narrowestFor(ch));
        encoding.write(bytes, index << encoding.shift(), ch);
    }

    private void widen(Encoding needed) {
        Encoding target = encoding.wider(needed);
        if (target != encoding) {
            byte[] wide = new byte[bytes.length >> encoding.shift() << target.shift()];
            run(0, length).copyTo(target, wide, 0);
            bytes = wide;
            encoding = target;
        }
    }
}
