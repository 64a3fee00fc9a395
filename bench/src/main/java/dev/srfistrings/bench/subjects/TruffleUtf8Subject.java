package dev.srfistrings.bench.subjects;

import static com.oracle.truffle.api.strings.TruffleString.Encoding.UTF_8;

import com.oracle.truffle.api.strings.AbstractTruffleString;
import com.oracle.truffle.api.strings.InternalByteArray;
import com.oracle.truffle.api.strings.MutableTruffleString;
import com.oracle.truffle.api.strings.TruffleString;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** {@link TruffleString} in UTF-8, addressed by bytes: its best case for input, output, hashing and memory. */
final class TruffleUtf8Subject implements Subject<AbstractTruffleString> {
    private static final TruffleString.CodePointAtByteIndexNode CHAR_AT =
            TruffleString.CodePointAtByteIndexNode.getUncached();
    private static final TruffleString.SubstringByteIndexNode CUT = TruffleString.SubstringByteIndexNode.getUncached();
    private static final TruffleString.ByteIndexOfStringNode CONTAINS =
            TruffleString.ByteIndexOfStringNode.getUncached();
    private static final TruffleString.HashCodeNode HASH = TruffleString.HashCodeNode.getUncached();
    private static final TruffleString.FromByteArrayNode DECODE = TruffleString.FromByteArrayNode.getUncached();
    private static final TruffleString.IsValidNode IS_VALID = TruffleString.IsValidNode.getUncached();
    private static final TruffleString.GetInternalByteArrayNode BYTES =
            TruffleString.GetInternalByteArrayNode.getUncached();

    private final boolean isMutable;

    /** Only the mutable form can be told, in O(1), to forget its hash. */
    TruffleUtf8Subject(boolean isMutable) {
        this.isMutable = isMutable;
    }

    @Override
    public AbstractTruffleString text(String string) {
        AbstractTruffleString text = decode(string.getBytes(StandardCharsets.UTF_8));
        return isMutable ? text.asMutableTruffleStringUncached(UTF_8) : text;
    }

    @Override
    public String string(AbstractTruffleString text) {
        return text.toJavaStringUncached();
    }

    @Override
    public AbstractTruffleString[] array(List<AbstractTruffleString> texts) {
        return texts.toArray(AbstractTruffleString[]::new);
    }

    @Override
    public int hash(AbstractTruffleString text) {
        ((MutableTruffleString) text).notifyExternalMutation();
        return HASH.execute(text, UTF_8);
    }

    @Override
    public AbstractTruffleString decode(byte[] utf8) {
        TruffleString text = DECODE.execute(utf8, UTF_8, /* copy= */ true);
        if (!IS_VALID.execute(text, UTF_8)) {
            throw new IllegalArgumentException("malformed UTF-8");
        }
        return text;
    }

    /** Its own copying is a plain loop unless Graal compiles it. */
    @Override
    public byte[] encode(AbstractTruffleString text) {
        InternalByteArray bytes = BYTES.execute(text, UTF_8);
        return Arrays.copyOfRange(bytes.getArray(), bytes.getOffset(), bytes.getEnd());
    }

    @Override
    public int end(AbstractTruffleString text) {
        return text.byteLength(UTF_8);
    }

    @Override
    public int charAt(AbstractTruffleString text, int position) {
        return CHAR_AT.execute(text, position, UTF_8);
    }

    @Override
    public int width(int ch) {
        return ch < 0x80 ? 1 : ch < 0x800 ? 2 : ch < 0x10000 ? 3 : 4;
    }

    @Override
    public AbstractTruffleString cut(AbstractTruffleString text, int from, int to) {
        return CUT.execute(text, from, to - from, UTF_8, /* lazy= */ true);
    }

    @Override
    public Finder<AbstractTruffleString> finder(int ch) {
        return new TruffleFinder(ch, UTF_8);
    }

    @Override
    public int contains(AbstractTruffleString text, AbstractTruffleString pattern, int from) {
        return from == end(text) ? -1 : CONTAINS.execute(text, pattern, from, end(text), UTF_8);
    }
}
