package dev.srfistrings.bench.subjects;

import static com.oracle.truffle.api.strings.TruffleString.Encoding.UTF_16;
import static com.oracle.truffle.api.strings.TruffleString.Encoding.UTF_32;

import com.oracle.truffle.api.strings.AbstractTruffleString;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.api.strings.TruffleStringBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;

/** {@link TruffleString} in its compacted UTF-32. The nodes are constants, so that the JIT can inline them. */
final class TruffleSubject implements Subject<AbstractTruffleString> {
    private static final TruffleString.CodePointAtIndexNode REF = TruffleString.CodePointAtIndexNode.getUncached();
    private static final TruffleString.CodePointLengthNode LENGTH = TruffleString.CodePointLengthNode.getUncached();
    private static final TruffleString.SubstringNode SLICE = TruffleString.SubstringNode.getUncached();
    private static final TruffleString.ConcatNode CONCAT = TruffleString.ConcatNode.getUncached();
    private static final TruffleString.ByteIndexOfStringNode CONTAINS =
            TruffleString.ByteIndexOfStringNode.getUncached();
    private static final TruffleString.CompareIntsUTF32Node COMPARE = TruffleString.CompareIntsUTF32Node.getUncached();
    private static final TruffleString.EqualNode EQUAL = TruffleString.EqualNode.getUncached();
    private static final TruffleString.RegionEqualByteIndexNode REGION_EQUAL =
            TruffleString.RegionEqualByteIndexNode.getUncached();
    private static final TruffleString.FromLongNode NUMBER = TruffleString.FromLongNode.getUncached();
    private static final TruffleString.FromJavaStringNode FROM_JAVA = TruffleString.FromJavaStringNode.getUncached();
    private static final TruffleString.SwitchEncodingNode RECODE = TruffleString.SwitchEncodingNode.getUncached();
    private static final TruffleString.MaterializeNode FLATTEN = TruffleString.MaterializeNode.getUncached();

    /** Transcoding would link the result to its source, so it is made directly. */
    @Override
    public AbstractTruffleString text(String string) {
        return TruffleString.fromIntArrayUTF32Uncached(string.codePoints().toArray());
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
    public int length(AbstractTruffleString text) {
        return LENGTH.execute(text, UTF_32);
    }

    @Override
    public int end(AbstractTruffleString text) {
        return text.byteLength(UTF_32);
    }

    @Override
    public int width(int ch) {
        return Integer.BYTES;
    }

    @Override
    public Finder<AbstractTruffleString> finder(int ch) {
        return new TruffleFinder(ch, UTF_32);
    }

    @Override
    public int contains(AbstractTruffleString text, AbstractTruffleString pattern, int from) {
        return from == end(text) ? -1 : CONTAINS.execute(text, pattern, from, end(text), UTF_32);
    }

    @Override
    public int characterIndex(AbstractTruffleString text, int found) {
        return found / Integer.BYTES;
    }

    @Override
    public int compare(AbstractTruffleString first, AbstractTruffleString second) {
        return COMPARE.execute(first, second);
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

    /** It has no case mapping, so its languages go through a Java string. */
    @Override
    public AbstractTruffleString upcase(AbstractTruffleString text) {
        return RECODE.execute(FROM_JAVA.execute(string(text).toUpperCase(Locale.ROOT), UTF_16), UTF_32);
    }

    @Override
    public AbstractTruffleString[] array(List<AbstractTruffleString> texts) {
        return texts.toArray(AbstractTruffleString[]::new);
    }

    @Override
    public String roundTrip(String string) {
        return string(FROM_JAVA.execute(string, UTF_16));
    }

    @Override
    public boolean isPrefix(AbstractTruffleString prefix, AbstractTruffleString text) {
        return end(prefix) <= end(text) && REGION_EQUAL.execute(text, 0, prefix, 0, end(prefix), UTF_32);
    }

    @Override
    public boolean isEqual(AbstractTruffleString first, AbstractTruffleString second) {
        return EQUAL.execute(first, second, UTF_32);
    }

    @Override
    public void sort(AbstractTruffleString[] texts) {
        Arrays.sort(texts, this::compare);
    }

    @Override
    public AbstractTruffleString appendThree(
            AbstractTruffleString first, AbstractTruffleString second, AbstractTruffleString third) {
        return append(append(first, second), third);
    }

    @Override
    public AbstractTruffleString join(AbstractTruffleString[] texts, AbstractTruffleString delimiter) {
        TruffleStringBuilder builder = TruffleStringBuilder.createUTF32();
        for (int place = 0; place < texts.length; place++) {
            if (place > 0) {
                builder.appendStringUncached((TruffleString) delimiter);
            }
            builder.appendStringUncached((TruffleString) texts[place]);
        }
        return builder.toStringUncached();
    }

    @Override
    public AbstractTruffleString build(int[] characters) {
        TruffleStringBuilder builder = TruffleStringBuilder.createUTF32();
        for (int ch : characters) {
            builder.appendCodePointUncached(ch);
        }
        return builder.toStringUncached();
    }

    @Override
    public long sumByCursor(AbstractTruffleString text) {
        long sum = 0;
        for (int index = 0, end = length(text); index < end; index++) {
            sum += ref(text, index);
        }
        return sum;
    }

    @Override
    public AbstractTruffleString number(int value) {
        return NUMBER.execute(value, UTF_32, /* lazy= */ false);
    }
}
