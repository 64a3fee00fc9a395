package dev.srfistrings.core.library;

import dev.srfistrings.api.Grammar;
import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Joining;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.algorithms.Copies;
import dev.srfistrings.core.algorithms.Storages;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

interface CoreJoining<R extends Textual> extends Joining<R>, Library<R> {
    @Override
    default R concatenate(List<? extends Textual> strings) {
        return concatenate("string-concatenate", strings);
    }

    default R concatenate(String procedure, List<? extends Piece> pieces) {
        List<Storage> parts = new ArrayList<>(pieces.size());
        long length = 0;
        for (Piece piece : pieces) {
            Storage part = Storages.ofPiece(piece);
            length += part.length();
            parts.add(part);
        }
        check().resultLength(procedure, length);
        return result(backend().concat(parts));
    }

    @Override
    default R join(List<? extends Textual> strings, Textual delimiter, Grammar grammar) {
        Objects.requireNonNull(grammar, "grammar");
        if (grammar == Grammar.STRICT_INFIX && strings.isEmpty()) {
            throw check().illegal("string-join", "the strict-infix grammar cannot join an empty list");
        }
        long delimiters = strings.size() - (grammar == Grammar.PREFIX || grammar == Grammar.SUFFIX ? 0L : 1L);
        check().resultLength("string-join", totalLength(strings) + Math.max(0, delimiters) * delimiter.length());
        Textual glue = delimiters > 1 ? Copies.shared(backend(), delimiter, 0, delimiter.length()) : delimiter;
        List<Textual> parts = new ArrayList<>();
        for (Textual string : strings) {
            if (grammar == Grammar.PREFIX || (grammar != Grammar.SUFFIX && !parts.isEmpty())) {
                parts.add(glue);
            }
            parts.add(string);
            if (grammar == Grammar.SUFFIX) {
                parts.add(glue);
            }
        }
        return concatenate("string-join", parts);
    }

    default long totalLength(List<? extends Textual> strings) {
        long length = 0;
        for (Textual string : strings) {
            length += string.length();
        }
        return length;
    }
}
