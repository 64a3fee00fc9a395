package dev.srfistrings.core.library;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Textual;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.bytes.Utf8;
import dev.srfistrings.core.checks.Checks;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.reading.Storages;
import org.jspecify.annotations.Nullable;

/**
 * SRFI 130's positions. An index is itself. A cursor has the sign bit set, then a surplus, and in its low half an offset.
 * Where it steps through UTF-8, the offset counts bytes, and the surplus says by how much that exceeds the index.
 * Elsewhere the offset is the index. So cursors sort as their indexes do, none is a negative {@code int}, and neither a step
 * nor a conversion to an index needs a backend's index.
 */
final class Positions {
    private static final Checks CHECK = Checks.JAVA;

    /** The longest text's surplus stays below this. */
    private static final long CURSOR_LIMIT = -(1L << 61);

    /** What a step over a continuation byte adds to a cursor. */
    private static final long CONTINUATION = (1L << Integer.SIZE) + 1;

    private Positions() {}

    static boolean isCursor(long position) {
        return position < CURSOR_LIMIT;
    }

    static long cursor(int index, int offset) {
        return Long.MIN_VALUE | (long) (offset - index) << Integer.SIZE | offset;
    }

    static long cursor(Textual s, int index) {
        return cursor(index, utf8Of(s) == null ? index : Storages.of(s).utf8Offset(index));
    }

    /**
     * Returns the UTF-8 that the string's cursors step through, if any. Our own mutable strings have none: their storage
     * changes its encoding when they are frozen, which must not spoil their cursors.
     */
    static byte @Nullable [] utf8Of(Textual s) {
        if (s instanceof KernelText text) {
            return text.utf8Bytes();
        }
        Storage content = Storages.of(s);
        return content instanceof FlatText ? null : content.utf8Bytes();
    }

    static int offset(long cursor) {
        return (int) cursor;
    }

    /** Returns the index of a position that has been checked. */
    static int index(long position) {
        return (int) position - ((int) (position >> Integer.SIZE) & Integer.MAX_VALUE);
    }

    /** Returns whether this is a cursor with no surplus, and before {@code length}. */
    static boolean isPlainCursorBefore(long position, int length) {
        return position < Long.MIN_VALUE + length;
    }

    /** Returns whether this is a cursor at which a character of the UTF-8 starts. */
    static boolean startsChar(long position, FlatText utf8) {
        int offset = offset(position);
        return isCursor(position)
                && offset >= 0
                && offset < utf8.byteCount()
                && !Utf8.isContinuation(utf8.bytes()[offset]);
    }

    /** Returns the cursor after the UTF-8 sequence that starts with {@code lead}. */
    static long after(long cursor, byte lead) {
        if (lead >= 0) {
            return cursor + 1;
        } else if (lead < (byte) 0xE0) {
            return cursor + 1 + CONTINUATION;
        }
        return cursor + 1 + (lead < (byte) 0xF0 ? 2 : 3) * CONTINUATION;
    }

    /** Checks that a position is one of the string's, and returns its index. */
    static int checked(String procedure, Textual s, long position) {
        if (!isCursor(position)) {
            CHECK.upTo(procedure, "index", position, s.length());
        } else if (!belongs(s, index(position), offset(position))) {
            throw foreign(procedure, s, position);
        }
        return index(position);
    }

    /** Catches the cursors of other strings that could do harm. To catch them all, a cursor would have to be an object. */
    private static boolean belongs(Textual s, int index, int offset) {
        byte[] utf8 = utf8Of(s);
        if (index < 0 || offset < 0) {
            return false;
        }
        if (utf8 == null) {
            return (index == offset || s instanceof MutableText) && index <= s.length();
        }
        if (index == s.length()) {
            return offset == Storages.of(s).utf8Offset(index);
        }
        int byteCount = s instanceof FlatText flat ? flat.byteCount() : utf8.length;
        return index < s.length() && offset < byteCount && !Utf8.isContinuation(utf8[offset]);
    }

    private static RuntimeException foreign(String procedure, Textual s, long cursor) {
        return CHECK.outOfBounds(
                procedure, "the cursor at " + index(cursor) + " is not one of this string, of length " + s.length());
    }

    static void checkSameKind(String procedure, long first, long second) {
        if (isCursor(first) != isCursor(second)) {
            throw CHECK.illegal(procedure, "got a cursor and an index, where both must be of one kind");
        }
    }

    /** Checks a range, and returns the index of its start. */
    static int checkedStart(String procedure, Textual s, long start, long end) {
        checkSameKind(procedure, start, end);
        if (isCursor(start)) {
            CHECK.range(procedure, s, checked(procedure, s, start), checked(procedure, s, end));
        } else if (start < 0 || start > end || end > s.length()) {
            throw CHECK.badRange(procedure, start, end, s.length());
        }
        return index(start);
    }
}
