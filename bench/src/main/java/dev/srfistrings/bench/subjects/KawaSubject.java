package dev.srfistrings.bench.subjects;

import gnu.lists.FString;
import gnu.lists.IString;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import kawa.lib.strings;
import kawa.lib.strings_ext;

/**
 * Kawa's {@link IString} and {@link FString}, through the static methods that its compiler calls for SRFI 140. Wherever the
 * {@link String} inside an istring does the work faster, as in every search, that is used.
 */
final class KawaSubject implements Subject<IString> {
    private final JdkSubject inner;

    KawaSubject(boolean hasAstral) {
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

    @Override
    public int length(IString text) {
        return text.lengthByCodePoints();
    }

    @Override
    public int end(IString text) {
        return text.length();
    }

    @Override
    public int charAt(IString text, int position) {
        return inner.charAt(text.toString(), position);
    }

    @Override
    public int width(int ch) {
        return inner.width(ch);
    }

    @Override
    public IString cut(IString text, int from, int to) {
        return new IString(text.toString().substring(from, to));
    }

    @Override
    public Finder<IString> finder(int ch) {
        Finder<String> finder = inner.finder(ch);
        return new Finder<>() {
            @Override
            public int find(IString text, int from) {
                return finder.find(text.toString(), from);
            }

            @Override
            public int findLast(IString text, int before) {
                return finder.findLast(text.toString(), before);
            }
        };
    }

    @Override
    public int characterIndex(IString text, int position) {
        return inner.characterIndex(text.toString(), position);
    }

    @Override
    public int contains(IString text, IString pattern, int from) {
        return inner.contains(text.toString(), pattern.toString(), from);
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
        return new IString(inner.upcase(text.toString()));
    }

    @Override
    public Object split(IString text, IString delimiter) {
        String[] fields = (String[]) inner.split(text.toString(), delimiter.toString());
        IString[] texts = new IString[fields.length];
        Arrays.setAll(texts, place -> new IString(fields[place]));
        return texts;
    }

    @Override
    public List<String> fields(Object split) {
        return Arrays.stream((IString[]) split).map(IString::toString).toList();
    }

    @Override
    public IString decode(byte[] utf8) {
        return new IString(inner.decode(utf8));
    }

    @Override
    public byte[] encode(IString text) {
        return inner.encode(text.toString());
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

    @Override
    public IString[] array(List<IString> texts) {
        return texts.toArray(IString[]::new);
    }

    @Override
    public String roundTrip(String string) {
        return new IString(string).toString();
    }

    @Override
    public boolean isPrefix(IString prefix, IString text) {
        return inner.isPrefix(prefix.toString(), text.toString());
    }

    @Override
    public boolean isEqual(IString first, IString second) {
        return inner.isEqual(first.toString(), second.toString());
    }

    @Override
    public boolean isEqualIgnoringCase(IString first, IString second) {
        return inner.isEqualIgnoringCase(first.toString(), second.toString());
    }

    @Override
    public void sort(IString[] texts) {
        Arrays.sort(texts, this::compare);
    }

    @Override
    public IString trim(IString text) {
        return new IString(inner.trim(text.toString()));
    }

    @Override
    public IString downcase(IString text) {
        return new IString(inner.downcase(text.toString()));
    }

    @Override
    public IString appendThree(IString first, IString second, IString third) {
        return new IString(inner.appendThree(first.toString(), second.toString(), third.toString()));
    }

    @Override
    public IString join(IString[] texts, IString delimiter) {
        return new IString(String.join(delimiter, texts));
    }

    @Override
    public IString build(int[] characters) {
        return new IString(inner.build(characters));
    }

    @Override
    public long sumByCursor(IString text) {
        return inner.sumByCursor(text.toString());
    }

    @Override
    public IString number(int value) {
        return new IString(inner.number(value));
    }
}
