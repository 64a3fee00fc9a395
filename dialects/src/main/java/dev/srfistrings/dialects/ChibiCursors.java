package dev.srfistrings.dialects;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.meta.Char;
import dev.srfistrings.api.meta.Cursor;
import dev.srfistrings.api.meta.Procedure;

/**
 * The cursors of {@code (chibi string)}: the backend's SRFI 130 {@link Cursor}s, and {@link #BEFORE_START}. An index
 * will do for a cursor, but the two bounds of a range, or the two sides of a comparison, are of one kind.
 */
public sealed interface ChibiCursors permits Chibi, CursorsOnSrfi130 {
    /**
     * The position before the first character of any string. It can be compared and stepped forward, but neither read
     * nor used as a bound. No index, no backend's cursor and no {@code #f} has this value.
     */
    long BEFORE_START = Long.MAX_VALUE;

    /** As {@link #substring(Textual, long, long)}, up to the end of {@code s}. Cost: O(r). */
    MutableText substring(Textual s, @Cursor long start);

    /** Returns the range as a new string. Cost: O(r). */
    @Procedure("substring-cursor")
    MutableText substring(Textual s, @Cursor long start, @Cursor long end);

    /** Returns the character at {@code cursor}. Cost: O(1). */
    @Procedure("string-cursor-ref")
    @Char
    int cursorRef(Textual s, @Cursor long cursor);

    /** Returns the cursor of the first position. Cost: O(1). */
    @Procedure("string-cursor-start")
    @Cursor
    long cursorStart(Textual s);

    /** Returns the cursor after the last character. Cost: O(1). */
    @Procedure("string-cursor-end")
    @Cursor
    long cursorEnd(Textual s);

    /** Steps forward, also from {@link #BEFORE_START}, but not from the end. Cost: O(1). */
    @Procedure("string-cursor-next")
    @Cursor
    long cursorNext(Textual s, @Cursor long cursor);

    /** Steps back. Unlike in SRFI 130, the start may step to {@link #BEFORE_START}. Cost: O(1). */
    @Procedure("string-cursor-prev")
    @Cursor
    long cursorPrev(Textual s, @Cursor long cursor);

    /** Returns whether {@code first} comes before {@code second}. Cost: O(1). */
    @Procedure("string-cursor<?")
    boolean isCursorLess(@Cursor long first, @Cursor long second);

    /** Returns whether {@code first} comes after {@code second}. Cost: O(1). */
    @Procedure("string-cursor>?")
    boolean isCursorGreater(@Cursor long first, @Cursor long second);

    /** Returns whether the two are the same position. Cost: O(1). */
    @Procedure("string-cursor=?")
    boolean isCursorEqual(@Cursor long first, @Cursor long second);

    /** Returns whether {@code first} does not come after {@code second}. Cost: O(1). */
    @Procedure("string-cursor<=?")
    boolean isCursorLessOrEqual(@Cursor long first, @Cursor long second);

    /** Returns whether {@code first} does not come before {@code second}. Cost: O(1). */
    @Procedure("string-cursor>=?")
    boolean isCursorGreaterOrEqual(@Cursor long first, @Cursor long second);

    /** Returns the index of a position, which is -1 for {@link #BEFORE_START}. For Java only. Cost: O(1). */
    int cursorToIndex(Textual s, @Cursor long cursor);
}
