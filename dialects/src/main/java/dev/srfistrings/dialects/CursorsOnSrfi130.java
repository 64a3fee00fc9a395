package dev.srfistrings.dialects;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Textual;

/** Adds the position before the start to SRFI 130's cursors, and keeps it from reaching the backend. */
sealed class CursorsOnSrfi130 implements ChibiCursors permits ChibiOnSrfi130 {
    final Srfi130 srfi130;

    CursorsOnSrfi130(Srfi130 srfi130) {
        this.srfi130 = srfi130;
    }

    @Override
    public MutableText substring(Textual s, long start) {
        boolean isIndex = start >= 0;
        return substring(s, start, isIndex ? s.length() : cursorEnd(s));
    }

    @Override
    public MutableText substring(Textual s, long start, long end) {
        checkRange("substring-cursor", s, start, end);
        return srfi130.copy(s, start, end);
    }

    @Override
    public int cursorRef(Textual s, long cursor) {
        checkNotBeforeStart("string-cursor-ref", cursor);
        try {
            return srfi130.ref(s, cursor);
        } catch (IndexOutOfBoundsException | IllegalArgumentException refusal) {
            throw Errors.renamed("string-cursor-ref", refusal);
        }
    }

    @Override
    public long cursorStart(Textual s) {
        return srfi130.cursorStart(s);
    }

    @Override
    public long cursorEnd(Textual s) {
        return srfi130.cursorEnd(s);
    }

    @Override
    public long cursorNext(Textual s, long cursor) {
        return cursor == BEFORE_START ? cursorStart(s) : srfi130.cursorNext(s, cursor);
    }

    @Override
    public long cursorPrev(Textual s, long cursor) {
        checkNotBeforeStart("string-cursor-prev", cursor);
        try {
            return srfi130.cursorToIndex(s, cursor) == 0 ? BEFORE_START : srfi130.cursorPrev(s, cursor);
        } catch (IndexOutOfBoundsException | IllegalArgumentException refusal) {
            throw Errors.renamed("string-cursor-prev", refusal);
        }
    }

    @Override
    public boolean isCursorLess(long first, long second) {
        return eitherIsBeforeStart(first, second) ? rank(first) < rank(second) : srfi130.isCursorLess(first, second);
    }

    @Override
    public boolean isCursorGreater(long first, long second) {
        return eitherIsBeforeStart(first, second) ? rank(first) > rank(second) : srfi130.isCursorGreater(first, second);
    }

    @Override
    public boolean isCursorEqual(long first, long second) {
        return eitherIsBeforeStart(first, second) ? rank(first) == rank(second) : srfi130.isCursorEqual(first, second);
    }

    @Override
    public boolean isCursorLessOrEqual(long first, long second) {
        return eitherIsBeforeStart(first, second)
                ? rank(first) <= rank(second)
                : srfi130.isCursorLessOrEqual(first, second);
    }

    @Override
    public boolean isCursorGreaterOrEqual(long first, long second) {
        return eitherIsBeforeStart(first, second)
                ? rank(first) >= rank(second)
                : srfi130.isCursorGreaterOrEqual(first, second);
    }

    @Override
    public int cursorToIndex(Textual s, long cursor) {
        return cursor == BEFORE_START ? -1 : srfi130.cursorToIndex(s, cursor);
    }

    /** Checks apart from the call that uses the range, since what a callback throws must not be renamed. */
    final void checkRange(String procedure, Textual s, long start, long end) {
        checkNotBeforeStart(procedure, start);
        checkNotBeforeStart(procedure, end);
        Errors.naming(procedure, () -> srfi130.cursorDiff(s, start, end));
    }

    private static void checkNotBeforeStart(String procedure, long cursor) {
        if (cursor == BEFORE_START) {
            throw new IndexOutOfBoundsException(procedure + ": the cursor is before the start of the string");
        }
    }

    private static boolean eitherIsBeforeStart(long first, long second) {
        return first == BEFORE_START || second == BEFORE_START;
    }

    private static int rank(long cursor) {
        return cursor == BEFORE_START ? 0 : 1;
    }
}
