package dev.srfistrings.bench.subjects;

import dev.srfistrings.bench.Operation;
import gnu.lists.FString;
import gnu.lists.IString;
import gnu.lists.Pair;
import gnu.lists.U8Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import kawa.lib.bytevectors;
import kawa.lib.kawa.istrings;
import kawa.lib.strings;
import kawa.lib.strings_ext;

/**
 * Kawa's {@link IString} and {@link FString}, through the static methods that its compiler calls for SRFI 140.
 * Scanning, appending, finding a character, comparing and hashing use the {@link String} inside an istring, which is
 * faster. {@code contains} does not: it is Kawa's own {@code string-contains}, so that its fault shows.
 */
final class KawaSubject implements Subject<IString> {
    private final Operation operation;
    private final JdkSubject inner;

    KawaSubject(Operation operation, boolean hasAstral) {
        this.operation = operation;
        inner = new JdkSubject(hasAstral);
    }

    @Override
    public IString text(String string) {
        return new IString(String.valueOf(string.toCharArray()));
    }

    @Override
    public String string(IString text) {
        return text.toString();
    }

    @Override
    public int ref(IString text, int index) {
        return text.indexByCodePoints(index);
    }

    @Override
    public void scan(IString text, IntConsumer visitor) {
        inner.scan(text.toString(), visitor);
    }

    @Override
    public IString slice(IString text, int start, int end) {
        return IString.valueOf(text, start, end - start);
    }

    @Override
    public IString append(IString first, IString second) {
        return new IString(first.toString().concat(second.toString()));
    }

    /** {@code string-index} would call a Scheme procedure for each character. */
    @Override
    public Finder<IString> finder(int ch) {
        return text -> text.toString().indexOf(ch);
    }

    @Override
    public int characterIndex(IString text, int found) {
        return operation == Operation.INDEX ? text.toString().codePointCount(0, found) : found;
    }

    @Override
    public int contains(IString text, IString pattern) {
        return strings_ext.stringContains(text, pattern) instanceof Number index ? index.intValue() : -1;
    }

    @Override
    public int compare(IString first, IString second) {
        return first.toString().compareTo(second.toString());
    }

    /** An istring's hash is that of its string. */
    @Override
    public int hash(IString text) {
        return JdkSubject.freshHash(text.toString());
    }

    @Override
    public IString upcase(IString text) {
        return IString.valueOf(istrings.stringUpcase(text));
    }

    @Override
    public Object split(IString text, IString delimiter) {
        return strings_ext.stringSplit(text, delimiter);
    }

    @Override
    public List<String> fields(Object split) {
        List<String> fields = new ArrayList<>();
        for (Object rest = split; rest instanceof Pair pair; rest = pair.getCdr()) {
            fields.add(pair.getCar().toString());
        }
        return fields;
    }

    @Override
    public IString decode(byte[] utf8) {
        return IString.valueOf(bytevectors.utf8$To$String(new U8Vector(utf8)));
    }

    @Override
    public byte[] encode(IString text) {
        return strings.string$To$Utf8(text).getBuffer();
    }

    @Override
    public IString replace(IString text, int start, int end, IString inserted) {
        return strings_ext.stringReplace(text, inserted, start, end);
    }

    @Override
    public Buffer<IString> buffer(IString text) {
        FString mutable = new FString(text.toCharArray());
        return new Buffer<>() {
            @Override
            public void set(int index, int ch) {
                strings.stringSet$Ex(mutable, index, ch);
            }

            @Override
            public void replace(int start, int end, IString inserted) {
                strings.stringReplace$Ex(mutable, start, end, inserted);
            }

            @Override
            public String string() {
                return mutable.toString();
            }
        };
    }
}
