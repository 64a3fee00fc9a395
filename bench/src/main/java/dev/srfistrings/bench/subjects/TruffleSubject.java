package dev.srfistrings.bench.subjects;

import static com.oracle.truffle.api.strings.TruffleString.Encoding.UTF_32;
import static com.oracle.truffle.api.strings.TruffleString.Encoding.UTF_8;

import com.oracle.truffle.api.strings.AbstractTruffleString;
import com.oracle.truffle.api.strings.InternalByteArray;
import com.oracle.truffle.api.strings.MutableTruffleString;
import com.oracle.truffle.api.strings.TruffleString;
import dev.srfistrings.bench.Operation;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * {@link TruffleString}, in UTF-8 for input, output and memory, and otherwise in its compacted UTF-32. The nodes are
 * constants, so that the JIT can inline them.
 */
final class TruffleSubject implements Subject<AbstractTruffleString> {
    private static final TruffleString.CodePointAtIndexNode REF = TruffleString.CodePointAtIndexNode.getUncached();
    private static final TruffleString.CodePointLengthNode LENGTH = TruffleString.CodePointLengthNode.getUncached();
    private static final TruffleString.SubstringNode SLICE = TruffleString.SubstringNode.getUncached();
    private static final TruffleString.ConcatNode CONCAT = TruffleString.ConcatNode.getUncached();
    private static final TruffleString.ByteIndexOfCodePointNode INDEX =
            TruffleString.ByteIndexOfCodePointNode.getUncached();
    private static final TruffleString.ByteIndexOfStringNode CONTAINS =
            TruffleString.ByteIndexOfStringNode.getUncached();
    private static final TruffleString.CompareIntsUTF32Node COMPARE = TruffleString.CompareIntsUTF32Node.getUncached();
    private static final TruffleString.HashCodeNode HASH = TruffleString.HashCodeNode.getUncached();
    private static final TruffleString.FromByteArrayNode DECODE = TruffleString.FromByteArrayNode.getUncached();
    private static final TruffleString.IsValidNode IS_VALID = TruffleString.IsValidNode.getUncached();
    private static final TruffleString.GetInternalByteArrayNode BYTES =
            TruffleString.GetInternalByteArrayNode.getUncached();
    private static final TruffleString.MaterializeNode FLATTEN = TruffleString.MaterializeNode.getUncached();

    private final Operation operation;

    TruffleSubject(Operation operation) {
        this.operation = operation;
    }

    /** Transcoding would link the result to its source, so each form is made directly. */
    @Override
    public AbstractTruffleString text(String string) {
        return switch (operation) {
            case DECODE_UTF8, ENCODE_UTF8, FOOTPRINT -> decode(string.getBytes(StandardCharsets.UTF_8));
            case HASH -> decode(string.getBytes(StandardCharsets.UTF_8)).asMutableTruffleStringUncached(UTF_8);
            default ->
                TruffleString.fromIntArrayUTF32Uncached(string.codePoints().toArray());
        };
    }

    @Override
    public String string(AbstractTruffleString text) {
        return text.toJavaStringUncached();
    }

    @Override
    public int ref(AbstractTruffleString text, int index) {
        return REF.execute(text, index, UTF_32);
    }

    @Override
    public void scan(AbstractTruffleString text, IntConsumer visitor) {
        for (int index = 0, end = LENGTH.execute(text, UTF_32); index < end; index++) {
            visitor.accept(REF.execute(text, index, UTF_32));
        }
    }

    /** A lazy substring is a view that is ready to read, with no work put off. */
    @Override
    public AbstractTruffleString slice(AbstractTruffleString text, int start, int end) {
        return SLICE.execute(text, start, end - start, UTF_32, /* lazy= */ true);
    }

    /** A lazy concatenation would leave the copying to the first read. */
    @Override
    public AbstractTruffleString append(AbstractTruffleString first, AbstractTruffleString second) {
        return CONCAT.execute(first, second, UTF_32, /* lazy= */ false);
    }

    @Override
    public Finder<AbstractTruffleString> finder(int ch) {
        return text -> INDEX.execute(text, ch, 0, text.byteLength(UTF_32), UTF_32);
    }

    @Override
    public int contains(AbstractTruffleString text, AbstractTruffleString pattern) {
        return CONTAINS.execute(text, pattern, 0, text.byteLength(UTF_32), UTF_32);
    }

    @Override
    public int characterIndex(AbstractTruffleString text, int found) {
        return found / Integer.BYTES;
    }

    @Override
    public int compare(AbstractTruffleString first, AbstractTruffleString second) {
        return COMPARE.execute(first, second);
    }

    /** Only the mutable form can be told, in O(1), to forget its hash. */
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

    /** Joins lazily and then flattens, so that each character is copied once. */
    @Override
    public AbstractTruffleString replace(
            AbstractTruffleString text, int start, int end, AbstractTruffleString inserted) {
        TruffleString head = CONCAT.execute(slice(text, 0, start), inserted, UTF_32, /* lazy= */ true);
        TruffleString edited =
                CONCAT.execute(head, slice(text, end, LENGTH.execute(text, UTF_32)), UTF_32, /* lazy= */ true);
        FLATTEN.execute(edited, UTF_32);
        return edited;
    }
}
