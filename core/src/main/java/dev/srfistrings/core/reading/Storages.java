package dev.srfistrings.core.reading;

import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Textual;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;
import dev.srfistrings.core.checks.Checks;
import dev.srfistrings.core.measures.IndexedText;
import java.util.Arrays;

/** Lets the algorithms read any argument as {@link Storage}. */
public final class Storages {
    private static final int FEWEST_DECODED_CHARS = 2;

    private static final ClassValue<Boolean> SHOWS_ARRAYS = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return Arrays.stream(type.getMethods())
                    .noneMatch(method -> method.getName().equals("run") && method.getDeclaringClass() == Storage.class);
        }
    };

    private Storages() {}

    /**
     * Returns the next run for a scan that may stop at any character. Where a run has to be decoded, it is no longer than
     * what the scan has passed, so that at most half the reads are wasted.
     */
    public static Run runToScan(Storage storage, int start, int end, int passedChars) {
        return storage.run(
                start,
                storage instanceof IndexedText || SHOWS_ARRAYS.get(storage.getClass())
                        ? end
                        : start + Math.min(end - start, Math.max(FEWEST_DECODED_CHARS, passedChars)));
    }

    /** Returns the storage of a textual. That of a mutable one is good only until its next edit or freeze. */
    public static Storage of(Textual textual) {
        if (textual instanceof KernelText text) {
            return text;
        }
        return textual instanceof MutableContent mutable ? mutable.content() : new Foreign(textual);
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
