package dev.srfistrings.bench.subjects;

import com.oracle.truffle.api.strings.AbstractTruffleString;
import com.oracle.truffle.api.strings.TruffleString;

/** Finds a character by byte position. Truffle refuses an empty range, so that is answered here. */
record TruffleFinder(int ch, TruffleString.Encoding encoding) implements Scanning.Finder<AbstractTruffleString> {
    private static final TruffleString.ByteIndexOfCodePointNode FIRST =
            TruffleString.ByteIndexOfCodePointNode.getUncached();
    private static final TruffleString.LastByteIndexOfCodePointNode LAST =
            TruffleString.LastByteIndexOfCodePointNode.getUncached();

    @Override
    public int find(AbstractTruffleString text, int from) {
        int end = text.byteLength(encoding);
        return from == end ? -1 : FIRST.execute(text, ch, from, end, encoding);
    }

    @Override
    public int findLast(AbstractTruffleString text, int before) {
        return before == 0 ? -1 : LAST.execute(text, ch, before, 0, encoding);
    }
}
