package dev.srfistrings.core.library;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Cursors;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.algorithms.Storages;
import dev.srfistrings.core.bytes.Utf8;
import org.jspecify.annotations.Nullable;

interface CoreCursors extends Cursors, Library<MutableText> {
    @Override
    default boolean isCursor(@Nullable Object value) {
        return value instanceof Long position && Positions.isCursor(position);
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
        Storage storage = Storages.of(s);
        int index = Positions.checked("string-cursor-next", storage, cursor);
        check().index("string-cursor-next", index, storage.length());
        if (cursor >= 0) {
            return cursor + 1;
        }
        byte[] utf8 = storage.utf8Bytes();
        int offset = Positions.offset(cursor);
        return Positions.cursor(index + 1, offset + (utf8 == null ? 1 : Utf8.sequenceBytes(utf8[offset])));
    }

    @Override
    default long cursorPrev(Textual s, long cursor) {
        Storage storage = Storages.of(s);
        int index = Positions.checked("string-cursor-prev", storage, cursor);
        check().index("string-cursor-prev", index - 1, storage.length());
        if (cursor >= 0) {
            return cursor - 1;
        }
        byte[] utf8 = storage.utf8Bytes();
        int offset = Positions.offset(cursor);
        return Positions.cursor(index - 1, utf8 == null ? offset - 1 : Utf8.startOf(utf8, offset - 1));
    }

    @Override
    default long cursorForward(Textual s, long cursor, int count) {
        int index = Positions.checked("string-cursor-forward", Storages.of(s), cursor);
        check().upTo("string-cursor-forward", "count", count, s.length() - index);
        return cursor >= 0 ? cursor + count : Positions.cursor(s, index + count);
    }

    @Override
    default long cursorBack(Textual s, long cursor, int count) {
        int index = Positions.checked("string-cursor-back", Storages.of(s), cursor);
        check().upTo("string-cursor-back", "count", count, index);
        return cursor >= 0 ? cursor - count : Positions.cursor(s, index - count);
    }

    @Override
    default boolean isCursorEqual(long first, long second) {
        return order("string-cursor=?", first, second) == 0;
    }

    @Override
    default boolean isCursorLess(long first, long second) {
        return order("string-cursor<?", first, second) < 0;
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
        return Positions.checked("string-cursor->index", Storages.of(s), cursor);
    }

    @Override
    default long indexToCursor(Textual s, long index) {
        return Positions.cursor(s, Positions.checked("string-index->cursor", Storages.of(s), index));
    }
}
