package dev.srfistrings.core.algorithms;

import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Textual;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Storage;

/** Lets the algorithms read any argument as {@link Storage}. */
public final class Storages {
    private Storages() {}

    /** Returns the storage of a textual. That of a mutable one is good only until its next edit or freeze. */
    public static Storage of(Textual textual) {
        if (textual instanceof KernelText text) {
            return text;
        }
        return textual instanceof CopyOnWriteText mutable ? mutable.content() : new Foreign(textual);
    }

    public static Storage ofPiece(Piece piece) {
        return piece instanceof Piece.OfChar one ? ofChar(one.ch()) : of((Textual) piece);
    }

    public static Storage ofChar(int ch) {
        return new OneChar(ch);
    }

    private static final class OneChar extends Storage {
        private final int ch;

        OneChar(int ch) {
            this.ch = ch;
        }

        @Override
        public int length() {
            return 1;
        }

        @Override
        public int at(int index) {
            return ch;
        }
    }

    /** A textual that was written without the kernel. It is not trusted to hold only characters. */
    private static final class Foreign extends Storage {
        private final Textual textual;

        Foreign(Textual textual) {
            this.textual = textual;
        }

        @Override
        public int length() {
            return textual.length();
        }

        @Override
        public int at(int index) {
            return Checks.JAVA.character(textual.getClass().getName(), textual.ref(index));
        }
    }
}
