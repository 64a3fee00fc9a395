package com.example.wrappers;

import static com.oracle.truffle.api.strings.TruffleString.Encoding.UTF_32;
import static com.oracle.truffle.api.strings.TruffleString.Encoding.UTF_8;

import com.oracle.truffle.api.strings.TruffleString;
import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Srfi140;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.partial.PartialSrfi140;
import dev.srfistrings.core.KernelBackend;
import dev.srfistrings.core.KernelText;
import dev.srfistrings.core.Run;
import dev.srfistrings.core.Storage;

/** {@link TruffleString} in its compacted UTF-32, with its own search, order, hash, encoder and lazy joins. */
public final class TruffleBackend extends KernelBackend {
    private final Srfi140 srfi140 = new PartialSrfi140(super.srfi140()) {
        @Override
        public Text repeat(Piece piece, int count) {
            return piece instanceof TruffleText own
                    ? new TruffleText(own.string.repeatUncached(count, UTF_32))
                    : super.repeat(piece, count);
        }
    };

    public TruffleBackend() {
        super("truffle-string", TruffleText.class);
    }

    @Override
    public Srfi140 srfi140() {
        return srfi140;
    }

    @Override
    public KernelText fromRun(Run run) {
        return new TruffleText(TruffleString.fromIntArrayUTF32Uncached(
                run.toString().codePoints().toArray()));
    }

    /** A lazy substring would keep all of its parent alive. */
    @Override
    public KernelText slice(Storage source, int start, int end) {
        return source instanceof TruffleText own
                ? new TruffleText(own.string.substringUncached(start, end - start, UTF_32, /* lazy= */ false))
                : super.slice(source, start, end);
    }

    @Override
    public KernelText concat(Storage first, Storage second) {
        TruffleString tail = stringOf(second, 0, second.length());
        return new TruffleText(stringOf(first, 0, first.length()).concatUncached(tail, UTF_32, /* lazy= */ true));
    }

    @Override
    public int indexOf(Storage text, int start, int end, Storage pattern, int patternStart, int patternEnd) {
        // Truffle refuses a range that starts at the end of the string.
        if (!(text instanceof TruffleText own) || start == end) {
            return super.indexOf(text, start, end, pattern, patternStart, patternEnd);
        }
        TruffleString sought = stringOf(pattern, patternStart, patternEnd);
        int offset = own.string.byteIndexOfStringUncached(sought, start * Integer.BYTES, end * Integer.BYTES, UTF_32);
        return offset < 0 ? -1 : offset / Integer.BYTES;
    }

    @Override
    public int hash(Storage text, int start, int end) {
        return stringOf(text, start, end).hashCodeUncached(UTF_32);
    }

    @Override
    public byte[] toUtf8(Storage text, int start, int end) {
        return stringOf(text, start, end).switchEncodingUncached(UTF_8).copyToByteArrayUncached(UTF_8);
    }

    private TruffleString stringOf(Storage source, int start, int end) {
        return ((TruffleText) own(source, start, end)).string;
    }

    private static final class TruffleText extends KernelText {
        private final TruffleString string;

        TruffleText(TruffleString string) {
            super(string.codePointLengthUncached(UTF_32));
            this.string = string;
        }

        @Override
        public int at(int index) {
            return string.codePointAtIndexUncached(index, UTF_32);
        }

        @Override
        public int compareTo(Text other) {
            return other instanceof TruffleText own
                    ? string.compareIntsUTF32Uncached(own.string)
                    : super.compareTo(other);
        }
    }
}
