package dev.srfistrings.core.measures;

import dev.srfistrings.core.Storage;

/**
 * The line of a mutable string that was last asked for. Most edits are typing on that line, and change no line end; it
 * follows those by itself, so that the index need not be asked or told.
 */
public final class CaretLine {
    public static final int UNKNOWN = -1;

    /** Bounds what the index has to read again when it catches up. */
    private static final int MOST_LINE_CHARS = 2048;

    private static final int MOST_TYPED_CHARS = 16;

    private int line = UNKNOWN;
    private int start;
    private int end = UNKNOWN;

    /** The UTF-16 offset of the start, once it is known that each character of the line is one unit. */
    private int startUnit = UNKNOWN;

    private boolean isMeasured;

    public void moveTo(int newLine, int newStart) {
        line = newLine;
        start = newStart;
        end = UNKNOWN;
        startUnit = UNKNOWN;
        isMeasured = false;
    }

    public void forget() {
        moveTo(UNKNOWN, 0);
    }

    public boolean is(int otherLine) {
        return line == otherLine && line != UNKNOWN;
    }

    public int start() {
        return start;
    }

    /** Returns where its characters end, or {@link #UNKNOWN}. */
    public int end() {
        return end;
    }

    public void learnEnd(int index) {
        end = index - start <= MOST_LINE_CHARS ? index : UNKNOWN;
    }

    /** Returns whether {@link #learnUnits} is due before this position can be converted. */
    public boolean lacksUnitsFor(int index) {
        return !isMeasured && covers(index, index);
    }

    public void learnUnits(int unitsBeforeStart, int unitsBeforeEnd) {
        isMeasured = true;
        startUnit = unitsBeforeEnd - unitsBeforeStart == end - start ? unitsBeforeStart : UNKNOWN;
    }

    /** Returns the UTF-16 offset of a position, or {@link #UNKNOWN}. */
    public int toUtf16Offset(int index) {
        return startUnit != UNKNOWN && covers(index, index) ? startUnit + (index - start) : UNKNOWN;
    }

    /** Returns the position at a UTF-16 offset, or {@link #UNKNOWN}. */
    public int fromUtf16Offset(int offset) {
        return startUnit != UNKNOWN && offset >= startUnit && offset - startUnit <= end - start
                ? start + (offset - startUnit)
                : UNKNOWN;
    }

    /** Returns whether it can follow an edit. One that empties the line might join a CR to an LF. */
    public boolean canFollow(int from, int to, Storage inserted) {
        int added = inserted.length();
        int newLength = end - start - (to - from) + added;
        if (!covers(from, to) || added > MOST_TYPED_CHARS || newLength == 0 || newLength > MOST_LINE_CHARS) {
            return false;
        }
        for (int index = 0; index < added; index++) {
            int ch = inserted.at(index);
            if (ch == '\n' || ch == '\r' || ch > Character.MAX_VALUE) {
                return false;
            }
        }
        return true;
    }

    public void follow(int growth) {
        end += growth;
    }

    private boolean covers(int from, int to) {
        return from >= start && to <= end;
    }
}
