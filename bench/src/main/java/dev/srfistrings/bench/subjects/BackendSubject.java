package dev.srfistrings.bench.subjects;

import static java.util.stream.Collectors.joining;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi13;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Srfi140;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.api.sections.Searching;
import dev.srfistrings.api.sections.TextLibrary;
import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Any backend, through the public API. Where several libraries have a procedure, the backend's own is timed. */
final class BackendSubject implements Subject<Text> {
    private static final ClassValue<Boolean> HAS_OWN_WALK = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return Arrays.stream(type.getMethods())
                    .anyMatch(method -> method.getName().equals("walk") && method.getDeclaringClass() != Textual.class);
        }
    };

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
    private final Door<TextLibrary<Text>> prefixing;
    private final Door<TextLibrary<Text>> equating;
    private final Door<TextLibrary<Text>> folding;
    private final Door<TextLibrary<Text>> trimming;
    private final Door<TextLibrary<Text>> downcasing;
    private final Door<TextLibrary<Text>> joining;
    private final Door<Searching> indexingRight;
    private final Door<Srfi130> stepping;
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
        prefixing = texts("isPrefix");
        equating = texts("isEqual");
        folding = texts("isEqualCi");
        trimming = texts("trimBoth");
        downcasing = texts("downcase");
        joining = texts("join");
        indexingRight = searches("indexRight");
        stepping = new Door<Srfi130>(backend).or(backend::srfi130, Srfi130.class, "cursorNext");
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

    /** A walk stays fast however many visitors a program has, but one that the backend did not write reads by index. */
    @Override
    public void scan(Text text, IntConsumer visitor) {
        if (HAS_OWN_WALK.get(text.getClass())) {
            for (PrimitiveIterator.OfInt characters = text.walk(); characters.hasNext(); ) {
                visitor.accept(characters.nextInt());
            }
        } else {
            text.forEach(visitor);
        }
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
    public int length(Text text) {
        return text.length();
    }

    @Override
    public int end(Text text) {
        return text.length();
    }

    @Override
    public int charAt(Text text, int position) {
        return text.ref(position);
    }

    @Override
    public Text cut(Text text, int from, int to) {
        return slice(text, from, to);
    }

    @Override
    public Finder<Text> finder(int ch) {
        CharSet sought = CharSet.of(ch);
        return new Finder<>() {
            @Override
            public int find(Text text, int from) {
                return from == 0
                        ? indexing.library().index(text, sought)
                        : indexing.library().index(text, sought, from, text.length());
            }

            @Override
            public int findLast(Text text, int before) {
                return indexingRight.library().indexRight(text, sought, 0, before);
            }
        };
    }

    @Override
    public int contains(Text text, Text pattern, int from) {
        return from == 0
                ? searching.library().contains(text, pattern)
                : searching.library().contains(text, pattern, from, text.length(), 0, pattern.length());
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

    @Override
    public Text decode(byte[] utf8) {
        return decoding.library().fromUtf8(utf8);
    }

    /** Reads the last character too, so that a backend cannot leave its index for later. */
    @Override
    public Text decodeReady(byte[] utf8) {
        Text text = decode(utf8);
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

    @Override
    public Document document(String content) {
        return new BackendDocument(backend, searching.library(), backend.mutable(text(content)));
    }

    @Override
    public Text[] array(List<Text> texts) {
        return texts.toArray(Text[]::new);
    }

    @Override
    public String roundTrip(String string) {
        return backend.text(string).toString();
    }

    @Override
    public boolean isPrefix(Text prefix, Text text) {
        return prefixing.library().isPrefix(prefix, text);
    }

    @Override
    public boolean isEqual(Text first, Text second) {
        return equating.library().isEqual(first, second);
    }

    @Override
    public boolean isEqualIgnoringCase(Text first, Text second) {
        return folding.library().isEqualCi(first, second);
    }

    @Override
    public Text trim(Text text) {
        return trimming.library().trimBoth(text);
    }

    @Override
    public Text downcase(Text text) {
        return downcasing.library().downcase(text);
    }

    @Override
    public Text appendThree(Text first, Text second, Text third) {
        return appending.library().append(first, second, third);
    }

    @Override
    public Text join(Text[] texts, Text delimiter) {
        return joining.library().join(Arrays.asList(texts), delimiter);
    }

    @Override
    public Text build(int[] characters) {
        MutableText builder = backend.mutable(backend.text(""));
        for (int ch : characters) {
            builder.appendChar(ch);
        }
        return builder.toText();
    }

    @Override
    public long sumByCursor(Text text) {
        Srfi130 cursors = stepping.library();
        long sum = 0;
        long end = cursors.cursorEnd(text);
        for (long cursor = cursors.cursorStart(text);
                cursors.isCursorLess(cursor, end);
                cursor = cursors.cursorNext(text, cursor)) {
            sum += cursors.ref(text, cursor);
        }
        return sum;
    }

    @Override
    public Text number(int value) {
        return backend.text(Integer.toString(value));
    }
}
