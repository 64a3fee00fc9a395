package dev.srfistrings.bench.subjects;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Text;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Any backend, through the public API. Each library is fetched at its first use, as a backend may lack it. */
final class BackendSubject implements Subject<Text> {
    private final Backend backend;
    private @Nullable Srfi13 srfi13;
    private @Nullable Srfi135 srfi135;

    BackendSubject(Backend backend) {
        this.backend = backend;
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
        return srfi135().subtext(text, start, end);
    }

    @Override
    public Text append(Text first, Text second) {
        return srfi135().append(first, second);
    }

    @Override
    public Finder<Text> finder(int ch) {
        return text -> srfi135().index(text, CharSet.of(ch));
    }

    @Override
    public int contains(Text text, Text pattern) {
        return srfi135().contains(text, pattern);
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
        return srfi135().upcase(text);
    }

    @Override
    public Object split(Text text, Text delimiter) {
        return srfi135().split(text, delimiter);
    }

    @Override
    public List<String> fields(Object split) {
        return ((List<?>) split).stream().map(Object::toString).toList();
    }

    /** Reads the last character too, so that a backend cannot leave its index for later. */
    @Override
    public Text decode(byte[] utf8) {
        Text text = srfi135().fromUtf8(utf8);
        text.ref(text.length() - 1);
        return text;
    }

    @Override
    public byte[] encode(Text text) {
        return srfi135().toUtf8(text);
    }

    @Override
    public Text replace(Text text, int start, int end, Text inserted) {
        return srfi135().replace(text, inserted, start, end);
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

    private Srfi135 srfi135() {
        if (srfi135 == null) {
            srfi135 = backend.srfi135();
        }
        return srfi135;
    }
}
