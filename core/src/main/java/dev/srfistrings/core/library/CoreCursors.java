package dev.srfistrings.core.library;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Cursors;
import dev.srfistrings.core.bytes.Utf8;
import dev.srfistrings.core.flat.FlatText;
import org.jspecify.annotations.Nullable;

interface CoreCursors extends Cursors, Library<MutableText> {
    @Override
    default boolean isCursor(@Nullable Object value) {
        return value instanceof Long position && Positions.isCursor(position) && Positions.offset(position) >= 0;
    }

    @Override
    default long cursorStart(Textual s) {
        return Positions.cursor(0, 0);
    }

    @Override
    default long cursorEnd(Textual s) {
        return Positions.cursor(s, s.length());
    }

    @Override
    default long cursorNext(Textual s, long cursor) {
        if (s instanceof FlatText utf8 && utf8.isUtf8()) {
            if (Positions.startsChar(cursor, utf8)) {
                return Positions.after(cursor, utf8.bytes()[Positions.offset(cursor)]);
            }
        } else if (Positions.isPlainCursorBefore(cursor, s.length())
                && (s instanceof FlatText || Positions.utf8Of(s) == null)) {
            return cursor + 1;
        }
        return checkedNext(s, cursor);
    }

    private long checkedNext(Textual s, long cursor) {
        int index = Positions.checked("string-cursor-next", s, cursor);
        check().index("string-cursor-next", index, s.length());
        byte[] utf8 = cursor >= 0 ? null : Positions.utf8Of(s);
        return utf8 == null
                ? (cursor >= 0 ? cursor + 1 : Positions.cursor(index + 1, index + 1))
                : Positions.after(cursor, utf8[Positions.offset(cursor)]);
    }

    @Override
    default long cursorPrev(Textual s, long cursor) {

        int index = Positions.checked("string-cursor-prev", s, cursor);
        check().index("string-cursor-prev", index - 1, s.length());
        if (cursor >= 0) {
            return cursor - 1;
        }
        byte[] utf8 = Positions.utf8Of(s);
        int offset = Positions.offset(cursor);
        return Positions.cursor(index - 1, utf8 == null ? index - 1 : Utf8.startOf(utf8, offset - 1));
    }

    @Override
    default long cursorForward(Textual s, long cursor, int count) {
        int index = Positions.checked("string-cursor-forward", s, cursor);
        check().upTo("string-cursor-forward", "count", count, s.length() - index);
        return cursor >= 0 ? cursor + count : Positions.cursor(s, index + count);
    }

    @Override
    default long cursorBack(Textual s, long cursor, int count) {
        int index = Positions.checked("string-cursor-back", s, cursor);
        check().upTo("string-cursor-back", "count", count, index);
        return cursor >= 0 ? cursor - count : Positions.cursor(s, index - count);
    }

    @Override
    default boolean isCursorEqual(long first, long second) {
        return order("string-cursor=?", first, second) == 0;
    }

    @Override
    default boolean isCursorLess(long first, long second) {
        // Whatever is less than a cursor is one too.
        return (first < second && Positions.isCursor(second)) || order("string-cursor<?", first, second) < 0;
    }

    @Override
    default boolean isCursorGreater(long first, long second) {
        return order("string-cursor>?", first, second) > 0;
    }

    @Override
    default boolean isCursorLessOrEqual(long first, long second) {
        return order("string-cursor<=?", first, second) <= 0;
    }

    @Override
    default boolean isCursorGreaterOrEqual(long first, long second) {
        return order("string-cursor>=?", first, second) >= 0;
    }

    private int order(String procedure, long first, long second) {
        Positions.checkSameKind(procedure, first, second);
        if (!Positions.isCursor(first)) {
            check().upTo(procedure, "index", first, Textual.MAX_LENGTH);
            check().upTo(procedure, "index", second, Textual.MAX_LENGTH);
        }
        return Long.compare(first, second);
    }

    @Override
    default int cursorDiff(Textual s, long start, long end) {
        return Positions.index(end) - Positions.checkedStart("string-cursor-diff", s, start, end);
    }

    @Override
    default int cursorToIndex(Textual s, long cursor) {
        return Positions.checked("string-cursor->index", s, cursor);
    }

    @Override
    default long indexToCursor(Textual s, long index) {
        return Positions.cursor(s, Positions.checked("string-index->cursor", s, index));
    }
}
