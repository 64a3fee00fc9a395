package dev.srfistrings.api;

import dev.srfistrings.api.internal.Scalars;

/** A character or a string, where SRFI 135 and 140 accept either. Every {@link Textual} is a piece. */
public sealed interface Piece permits Piece.OfChar, Textual {
    /** Returns the piece that is the one character {@code ch}. Cost: O(1). */
    static Piece of(int ch) {
        return new OfChar(ch);
    }

    /** A piece that is one character. */
    record OfChar(int ch) implements Piece {
        public OfChar {
            Scalars.check("Piece.of", ch);
        }
    }
}
