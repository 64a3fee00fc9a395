package dev.srfistrings.core.editing;

import dev.srfistrings.api.Textual;
import dev.srfistrings.core.EditBuffer;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.building.Copies;
import dev.srfistrings.core.building.Maker;
import dev.srfistrings.core.bytes.Words;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.runs.Transcoding;

/**
 * Fixed-width characters with a gap of spare room at the place of the last edit. An edit costs the distance from the
 * one before it. The buffer widens when a character needs that, and narrows again only when it is frozen.
 *
 * <p>Invariant: the characters before {@code gapStart} lie at their own indexes, and the rest {@code gapChars} later.
 */
public final class GapBuffer extends EditBuffer {
    private final Maker maker;
    private Encoding encoding;
    private byte[] bytes;
    private int length;
    private int gapStart;
    private int gapChars;

    public GapBuffer(Maker maker, Storage content) {
        this.maker = maker;
        length = content.length();
        encoding = content.narrowest(0, length);
        bytes = Words.allocate(length << encoding.shift());
        content.copyTo(0, length, encoding, bytes, 0);
        gapStart = length;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public int at(int index) {
        return encoding.charAt(bytes, slotOf(index));
    }

    private int slotOf(int index) {
        return index < gapStart ? index : index + gapChars;
    }

    @Override
    public Run run(int start, int end) {
        int runEnd = start < gapStart && gapChars > 0 ? Math.min(end, gapStart) : end;
        return Run.ofFixed(encoding, bytes, slotOf(start), slotOf(start) + runEnd - start);
    }

    @Override
    public void set(int index, int ch) {
        if (ch > 0x7F && !encoding.holds(ch)) {
            reallocate(Encoding.narrowestFor(ch), gapChars);
        }
        Transcoding.setCharAt(encoding, bytes, slotOf(index), ch);
    }

    /** Overwrites a character before the gap, if that is valid and takes only the store of a byte. */
    public boolean trySetAscii(int index, int ch) {
        if (index < 0 || index >= gapStart || (ch & ~0x7F) != 0 || encoding.shift() != 0) {
            return false;
        }
        bytes[index] = (byte) ch;
        return true;
    }

    /** Types one ASCII key or none in place of a range that ends at the gap, if that is valid and there is room. */
    public boolean tryType(int start, int end, FlatText key) {
        if (end != gapStart || (start | (end - start) | (1 - key.length()) | (gapChars - 1)) < 0 || !key.isAscii()) {
            return false;
        }
        // For a deletion this store falls in the gap, which spares a branch.
        Transcoding.setCharAt(encoding, bytes, start, key.initial());
        grow(key.length() - (end - start));
        return true;
    }

    @Override
    public void append(int ch) {
        if (gapStart == length && gapChars > 0 && encoding.holds(ch)) {
            Transcoding.setCharAt(encoding, bytes, length, ch);
            gapStart = ++length;
            gapChars--;
        } else {
            super.append(ch);
        }
    }

    @Override
    public void replace(int start, int end, Storage source, int sourceStart, int sourceEnd) {
        int added = sourceEnd - sourceStart;
        if (end != gapStart || added > 1 || gapChars == 0) {
            replaceAnywhere(start, end, source, sourceStart, sourceEnd);
            return;
        }
        // Typing, or rubbing out, at the gap.
        if (added == 1) {
            int ch = source.at(sourceStart);
            if (ch > 0x7F && !encoding.holds(ch)) {
                reallocate(Encoding.narrowestFor(ch), gapChars);
            }
            Transcoding.setCharAt(encoding, bytes, start, ch);
        }
        grow(added - (end - start));
    }

    private void grow(int growth) {
        gapStart += growth;
        gapChars -= growth;
        length += growth;
    }

    private void replaceAnywhere(int start, int end, Storage source, int sourceStart, int sourceEnd) {
        int growth = (sourceEnd - sourceStart) - (end - start);
        Encoding needed = encoding.wider(source.narrowest(sourceStart, sourceEnd));
        if (growth > gapChars) {
            reallocate(needed, (grownCapacity((length + growth) << needed.shift()) >> needed.shift()) - length);
        } else if (needed != encoding) {
            reallocate(needed, gapChars);
        }
        if (growth == 0 && (end <= gapStart || start >= gapStart)) {
            // An overwrite needs no room, so the gap stays where the typing is.
            source.copyTo(sourceStart, sourceEnd, encoding, bytes, slotOf(start) << encoding.shift());
            return;
        }
        moveGap(end);
        source.copyTo(sourceStart, sourceEnd, encoding, bytes, start << encoding.shift());
        grow(growth);
    }

    private void moveGap(int index) {
        if (index != gapStart && gapChars > 0) {
            int shift = encoding.shift();
            int before = Math.min(index, gapStart) << shift;
            int after = before + (gapChars << shift);
            int byteCount = Math.abs(index - gapStart) << shift;
            boolean leftwards = index < gapStart;
            System.arraycopy(bytes, leftwards ? before : after, bytes, leftwards ? after : before, byteCount);
        }
        gapStart = index;
    }

    private void reallocate(Encoding target, int wantedGapChars) {
        int newGapChars = Math.min(wantedGapChars, Textual.MAX_LENGTH - length);
        if (newGapChars != gapChars || !target.agreesWith(encoding)) {
            byte[] moved = Words.allocate((length + newGapChars) << target.shift());
            copyTo(0, gapStart, target, moved, 0);
            copyTo(gapStart, length, target, moved, (gapStart + newGapChars) << target.shift());
            bytes = moved;
        }
        encoding = target;
        gapChars = newGapChars;
    }

    @Override
    public KernelText freeze() {
        return gapChars == 0 && narrowest(0, length) == encoding
                ? Copies.ofOwnBytes(maker, encoding, bytes, length)
                : Copies.ofRange(maker, this, 0, length);
    }
}
