package dev.srfistrings.bench.subjects;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Srfi140;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.sections.Searching;
import dev.srfistrings.api.sections.TextLibrary;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Any backend, through the public API. Where several libraries have a procedure, the backend's own is timed. */
final class BackendSubject implements Subject<Text> {
    private final Backend backend;
    private final Door<TextLibrary<Text>> slicing;
    private final Door<TextLibrary<Text>> appending;
    private final Door<Searching> indexing;
    private final Door<Searching> searching;
    private final Door<TextLibrary<Text>> upcasing;
    private final Door<TextLibrary<Text>> splitting;
    private final Door<TextLibrary<Text>> decoding;
    private final Door<TextLibrary<Text>> encoding;
    private final Door<TextLibrary<Text>> replacing;
    private @Nullable Srfi13 srfi13;

    BackendSubject(Backend backend) {
        this.backend = backend;
        slicing = new Door<TextLibrary<Text>>(backend)
                .or(backend::srfi135, Srfi135.class, "subtext")
                .or(backend::srfi140, Srfi140.class, "substring");
        appending = texts("append");
        indexing = searches("index");
        searching = searches("contains");
        upcasing = texts("upcase");
        splitting = texts("split");
        decoding = texts("fromUtf8");
        encoding = texts("toUtf8");
        replacing = texts("replace");
    }

    private Door<TextLibrary<Text>> texts(String javaName) {
        return new Door<TextLibrary<Text>>(backend)
                .or(backend::srfi135, Srfi135.class, javaName)
                .or(backend::srfi140, Srfi140.class, javaName);
    }

    private Door<Searching> searches(String javaName) {
        return new Door<Searching>(backend)
                .or(backend::srfi135, Srfi135.class, javaName)
                .or(backend::srfi140, Srfi140.class, javaName)
                .or(backend::srfi13, Srfi13.class, javaName);
    }

    @Override
    public Text text(String string) {
        return backend.text(string);
    }

    @Override
    public String string(Text text) {
        return text.toString();
    }

    @Override
    public int ref(Text text, int index) {
        return text.ref(index);
    }

    @Override
    public void scan(Text text, IntConsumer visitor) {
        text.forEach(visitor);
    }

    @Override
    public Text slice(Text text, int start, int end) {
        TextLibrary<Text> library = slicing.library();
        return library instanceof Srfi135 srfi135
                ? srfi135.subtext(text, start, end)
                : ((Srfi140) library).substring(text, start, end);
    }

    @Override
    public Text append(Text first, Text second) {
        return appending.library().append(first, second);
    }

    @Override
    public Finder<Text> finder(int ch) {
        return text -> indexing.library().index(text, CharSet.of(ch));
    }

    @Override
    public int contains(Text text, Text pattern) {
        return searching.library().contains(text, pattern);
    }

    @Override
    public int compare(Text first, Text second) {
        return first.compareTo(second);
    }

    /** {@link Text#hashCode} may be remembered, so this is SRFI 13's hash. */
    @Override
    public int hash(Text text) {
        if (srfi13 == null) {
            srfi13 = backend.srfi13();
        }
        return srfi13.hash(text);
    }

    @Override
    public Text upcase(Text text) {
        return upcasing.library().upcase(text);
    }

    @Override
    public Object split(Text text, Text delimiter) {
        return splitting.library().split(text, delimiter);
    }

    @Override
    public List<String> fields(Object split) {
        return ((List<?>) split).stream().map(Object::toString).toList();
    }

    /** Reads the last character too, so that a backend cannot leave its index for later. */
    @Override
    public Text decode(byte[] utf8) {
        Text text = decoding.library().fromUtf8(utf8);
        text.ref(text.length() - 1);
        return text;
    }

    @Override
    public byte[] encode(Text text) {
        return encoding.library().toUtf8(text);
    }

    @Override
    public Text replace(Text text, int start, int end, Text inserted) {
        return replacing.library().replace(text, inserted, start, end);
    }

    @Override
    public Buffer<Text> buffer(Text text) {
        MutableText mutable = backend.mutable(text);
        return new Buffer<>() {
            @Override
            public void set(int index, int ch) {
                mutable.set(index, ch);
            }

            @Override
            public void replace(int start, int end, Text inserted) {
                mutable.replace(start, end, inserted);
            }

            @Override
            public String string() {
                return mutable.toString();
            }
        };
    }
}
