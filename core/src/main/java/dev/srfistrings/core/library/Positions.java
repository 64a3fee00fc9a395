package dev.srfistrings.core.library;

import dev.srfistrings.api.Textual;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.algorithms.Checks;
import dev.srfistrings.core.algorithms.Storages;
import dev.srfistrings.core.bytes.Utf8;

/**
 * SRFI 130's positions. An index is itself. A cursor has the sign bit set, then its index, a zero bit, and its offset
 * in the storage: a byte position in UTF-8, and otherwise the index again. So cursors sort as their indexes do, none
 * is a negative {@code int}, and neither a step nor a conversion to an index needs a backend's index.
 */
final class Positions {
    private static final Checks CHECK = Checks.JAVA;

    private Positions() {}

    static boolean isCursor(long position) {
        return position < Integer.MIN_VALUE && offset(position) >= 0;
    }

    static long cursor(int index, int offset) {
        return Long.MIN_VALUE | (long) index << Integer.SIZE | offset;
    }

    static long cursor(Textual s, int index) {
        return cursor(index, Storages.of(s).utf8Offset(index));
    }

    static int offset(long cursor) {
        return (int) cursor;
    }

    /** Returns the index of a position that has been checked. */
    static int index(long position) {
        return position < 0 ? (int) (position >> Integer.SIZE) & Integer.MAX_VALUE : (int) position;
    }

    /** Checks that a position is one of the string's, and returns its index. */
    static int checked(String procedure, Storage storage, long position) {
        if (!isCursor(position)) {
            CHECK.upTo(procedure, "index", position, storage.length());
        } else if (!belongs(storage, index(position), offset(position))) {
            throw foreign(procedure, storage, position);
        }
        return index(position);
    }

    /** Catches the cursors of other strings that could do harm. To catch them all, a cursor would have to be an object. */
    private static boolean belongs(Storage storage, int index, int offset) {
        byte[] utf8 = storage.utf8Bytes();
        if (utf8 == null) {
            return index == offset && index <= storage.length();
        }
        if (index == storage.length()) {
            return offset == storage.utf8Offset(index);
        }
        return index < storage.length()
                && index <= offset
                && offset < utf8.length
                && !Utf8.isContinuation(utf8[offset]);
    }

    private static RuntimeException foreign(String procedure, Storage storage, long cursor) {
        return CHECK.outOfBounds(
                procedure,
                "the cursor at " + index(cursor) + " is not one of this string, of length " + storage.length());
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
            Storage storage = Storages.of(s);
            CHECK.range(procedure, s, checked(procedure, storage, start), checked(procedure, storage, end));
        } else if (start < 0 || start > end || end > s.length()) {
            throw CHECK.badRange(procedure, start, end, s.length());
        }
        return index(start);
    }
}
