package dev.srfistrings.core.library;

import dev.srfistrings.api.Grammar;
import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Joining;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.building.FlatJoins;
import dev.srfistrings.core.flat.FlatText;
import dev.srfistrings.core.reading.Storages;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

interface CoreJoining<R extends Textual> extends Joining<R>, Library<R> {
    /** A longer one might be copied for a list that needs none. */
    int MOST_CHARS_OF_A_PLAIN_DELIMITER = 64;

    @Override
    default R concatenate(List<? extends Textual> strings) {
        return concatenate("string-concatenate", strings.toArray());
    }

    /** Each element is a {@link Piece}. */
    default R concatenate(String procedure, Object[] pieces) {
        KernelText flat = maker().makesFlatTexts() ? FlatJoins.of(maker(), pieces, null) : null;
        if (flat != null) {
            return result(flat);
        }
        List<Storage> parts = new ArrayList<>(pieces.length);
        long length = 0;
        for (Object piece : pieces) {
            Storage part = Storages.ofPiece((Piece) piece);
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
        if (maker().makesFlatTexts()
                && delimiter.length() <= MOST_CHARS_OF_A_PLAIN_DELIMITER
                && (grammar == Grammar.INFIX || grammar == Grammar.STRICT_INFIX)
                && shared(delimiter, 0, delimiter.length()) instanceof FlatText glue) {
            KernelText flat = FlatJoins.of(maker(), strings.toArray(), glue);
            if (flat != null) {
                return result(flat);
            }
        }
        return joinAny(strings, delimiter, grammar);
    }

    private R joinAny(List<? extends Textual> strings, Textual delimiter, Grammar grammar) {
        long delimiters = strings.size() - (grammar == Grammar.PREFIX || grammar == Grammar.SUFFIX ? 0L : 1L);
        check().resultLength("string-join", totalLength(strings) + Math.max(0, delimiters) * delimiter.length());
        Textual glue = delimiters > 1 ? shared(delimiter, 0, delimiter.length()) : delimiter;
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
        return concatenate("string-join", parts.toArray());
    }

    default long totalLength(List<? extends Textual> strings) {
        long length = 0;
        for (Textual string : strings) {
            length += string.length();
        }
        return length;
    }
}
