package dev.srfistrings.array;

import dev.srfistrings.api.Textual;
import dev.srfistrings.core.EditBuffer;
import dev.srfistrings.core.Encoding;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;

/**
 * Fixed-width characters with a gap of spare room at the place of the last edit. An edit costs the distance from the
 * one before it. The buffer widens when a character needs that, and narrows again only when it is frozen.
 *
 * <p>Invariant: the characters before {@code gapStart} lie at their own indexes, and the rest {@code gapChars} later.
 */
final class GapBuffer extends EditBuffer {
    private final ArrayBackend backend;
    private Encoding encoding;
    private byte[] bytes;
    private int length;
    private int gapStart;
    private int gapChars;

    GapBuffer(ArrayBackend backend, Run content) {
        this.backend = backend;
        encoding = content.encoding();
        bytes = content.copyAs(encoding).bytes();
        length = content.length();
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
        if (!encoding.holds(ch)) {
            reallocate(Encoding.narrowestFor(ch), gapChars);
        }
        encoding.write(bytes, slotOf(index) << encoding.shift(), ch);
    }

    @Override
    public void replace(int start, int end, Storage source, int sourceStart, int sourceEnd) {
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
        gapStart += growth;
        gapChars -= growth;
        length += growth;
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
            byte[] moved = new byte[(length + newGapChars) << target.shift()];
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
                ? new ArrayText(encoding, bytes, length)
                : backend.slice(this, 0, length);
    }
}
