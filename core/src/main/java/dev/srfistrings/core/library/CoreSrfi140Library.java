package dev.srfistrings.core.library;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Srfi140Library;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.building.Repeats;
import dev.srfistrings.core.reading.Storages;
import org.jspecify.annotations.Nullable;

interface CoreSrfi140Library<R extends Textual>
        extends Srfi140Library<R>, CoreTextLibrary<R>, CoreMutation<R>, CorePorts<R> {
    @Override
    default boolean isIstring(@Nullable Object value) {
        return value instanceof Text;
    }

    @Override
    default R substring(Textual s, int start, int end) {
        return checkedSlice("substring", s, start, end);
    }

    @Override
    default Text repeat(Piece piece, int count) {
        check().notNegative("string-repeat", "count", count);
        Storage unit = Storages.ofPiece(piece);
        int length = check().resultLength("string-repeat", (long) count * unit.length());
        return Repeats.ofRange(maker(), unit, 0, unit.length(), 0, length);
    }

    @Override
    default R xsubstring(Textual s, int from) {
        return rotate("xsubstring", s, from);
    }

    @Override
    default R xsubstring(Textual s, int from, int to, int start, int end) {
        return replicate("xsubstring", s, from, to, start, end);
    }

    @Override
    default void appendInPlace(MutableText target, Piece... pieces) {
        long length = target.length();
        for (Piece piece : pieces) {
            length += piece instanceof Textual string ? string.length() : 1;
        }
        check().resultLength("string-append!", length);
        // Joining first means that the target, if it is among the pieces, is read before it grows.
        target.append(pieces.length == 1 ? pieces[0] : concatenate("string-append!", pieces));
    }

    @Override
    default void replaceInPlace(MutableText target, int targetStart, int targetEnd, Textual s, int start, int end) {
        check().ranges("string-replace!", target, s, targetStart, targetEnd, start, end);
        check().resultLength("string-replace!", (long) target.length() - (targetEnd - targetStart) + (end - start));
        target.replace(targetStart, targetEnd, shared(s, start, end));
    }
}
