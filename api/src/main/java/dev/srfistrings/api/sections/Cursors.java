package dev.srfistrings.api.sections;

import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Cursor;
import dev.srfistrings.api.meta.Procedure;
import org.jspecify.annotations.Nullable;

/** SRFI 130's operations on {@link Cursor}s. The four that move a cursor answer an index with an index. */
public interface Cursors {
    /** Returns whether {@code value} can be a cursor. Cost: O(1). */
    @Procedure("string-cursor?")
    boolean isCursor(@Nullable Object value);

    /** Returns the cursor of the first position. Cost: O(1). */
    @Procedure("string-cursor-start")
    @Cursor
    long cursorStart(Textual s);

    /** Returns the cursor after the last character. Cost: O(1). */
    @Procedure("string-cursor-end")
    @Cursor
    long cursorEnd(Textual s);

    /** Returns the position after {@code cursor}. Cost: O(1). */
    @Procedure("string-cursor-next")
    @Cursor
    long cursorNext(Textual s, @Cursor long cursor);

    /** Returns the position before {@code cursor}. Cost: O(1). */
    @Procedure("string-cursor-prev")
    @Cursor
    long cursorPrev(Textual s, @Cursor long cursor);

    /** Returns the position {@code count} characters after {@code cursor}. Cost: at most O({@code count}). */
    @Procedure("string-cursor-forward")
    @Cursor
    long cursorForward(Textual s, @Cursor long cursor, int count);

    /** Returns the position {@code count} characters before {@code cursor}. Cost: at most O({@code count}). */
    @Procedure("string-cursor-back")
    @Cursor
    long cursorBack(Textual s, @Cursor long cursor, int count);

    /** Returns whether {@code first} is equal to {@code second}. Both are cursors, or both indexes. Cost: O(1). */
    @Procedure("string-cursor=?")
    boolean isCursorEqual(@Cursor long first, @Cursor long second);

    /** Returns whether {@code first} is less than {@code second}. Both are cursors, or both indexes. Cost: O(1). */
    @Procedure("string-cursor<?")
    boolean isCursorLess(@Cursor long first, @Cursor long second);

    /** Returns whether {@code first} is greater than {@code second}. Both are cursors, or both indexes. Cost: O(1). */
    @Procedure("string-cursor>?")
    boolean isCursorGreater(@Cursor long first, @Cursor long second);

    /** Returns whether {@code first} is at most {@code second}. Both are cursors, or both indexes. Cost: O(1). */
    @Procedure("string-cursor<=?")
    boolean isCursorLessOrEqual(@Cursor long first, @Cursor long second);

    /** Returns whether {@code first} is at least {@code second}. Both are cursors, or both indexes. Cost: O(1). */
    @Procedure("string-cursor>=?")
    boolean isCursorGreaterOrEqual(@Cursor long first, @Cursor long second);

    /** Returns the number of characters in the range. Cost: O(1). */
    @Procedure("string-cursor-diff")
    int cursorDiff(Textual s, @Cursor long start, @Cursor long end);

    /** Returns the index of a position. Cost: O(1). */
    @Procedure("string-cursor->index")
    int cursorToIndex(Textual s, @Cursor long cursor);

    /** Returns the cursor of a position. Cost: that of one read. */
    @Procedure("string-index->cursor")
    @Cursor
    long indexToCursor(Textual s, @Cursor long index);
}
