package dev.srfistrings.costs.known;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Srfi130;
import dev.srfistrings.api.Srfi135;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Backends that supply a few procedures of one SRFI directly. */
public final class Libraries {
    private Libraries() {}

    /** Shares storage with no regard to size, and has one quadratic and one n log n procedure. */
    public static final class Careless extends ArrayBacked {
        @Override
        public Srfi135 srfi135() {
            return partial(
                    Srfi135.class,
                    Map.of(
                            "textLength", call -> textual(call, 0).length(),
                            "subtext", call -> view(textual(call, 0), (int) call[1], (int) call[2]),
                            "copy", call -> view(textual(call, 0), (int) call[1], (int) call[2]),
                            "take", call -> KnownText.of(textual(call, 0).toCodePoints(0, (int) call[1])),
                            "concatenate", call -> concatenateByCopying((List<?>) call[0]),
                            "toVector", call -> sortedByMerging(textual(call, 0).toCodePoints(0, (int) call[2]))));
        }
    }

    /** Copies what it slices, and takes the product of the lengths to search. */
    public static final class Careful extends ArrayBacked {
        @Override
        public Srfi135 srfi135() {
            Function<Object[], Object> copy =
                    call -> KnownText.of(textual(call, 0).toCodePoints((int) call[1], (int) call[2]));
            return partial(
                    Srfi135.class,
                    Map.of(
                            "subtext",
                            copy,
                            "copy",
                            copy,
                            "contains",
                            call -> search(textual(call, 0), textual(call, 1), start -> true)));
        }
    }

    /** Compares only where the pattern's rarest letter is in place, so one odd letter costs it nothing. */
    public static final class Filtering extends ArrayBacked {
        @Override
        public Srfi135 srfi135() {
            return partial(Srfi135.class, Map.of("contains", call -> {
                Textual text = textual(call, 0);
                Textual pattern = textual(call, 1);
                int rare = indexOfRarest(pattern);
                return search(text, pattern, start -> text.ref(start + rare) == pattern.ref(rare));
            }));
        }
    }

    /** Appends in O(1) by chaining, so only a text of many appends is slow to read. */
    public static final class Chaining extends ArrayBacked {
        @Override
        public Srfi135 srfi135() {
            Function<Object[], Object> ref = call -> textual(call, 0).ref((int) call[1]);
            return partial(
                    Srfi135.class, Map.of("textRef", ref, "ref", ref, "append", call -> chain((Textual[]) call[0])));
        }
    }

    /** Has mutable strings that double their room, and cursors that are indexes. */
    public static class Doubling extends ArrayBacked {
        @Override
        public MutableText mutable(Textual content) {
            return new Buffer(content, capacity -> 2 * capacity + 1);
        }

        @Override
        public Srfi130 srfi130() {
            return partial(
                    Srfi130.class,
                    Map.of(
                            "cursorStart", call -> 0L,
                            "reverse", call -> mutable(reversed(textual(call, 0))),
                            "indexToCursor", call -> call[1],
                            "cursorNext", call -> (long) call[1] + 1,
                            "cursorPrev", call -> (long) call[1] - 1,
                            "ref", call -> textual(call, 0).ref((int) (long) call[1])));
        }
    }

    /** Reads a mutable string by walking from its start, but only once it has been edited. */
    public static final class SlowOnceEdited extends Doubling {
        @Override
        public MutableText mutable(Textual content) {
            return new Buffer(content, capacity -> 2 * capacity + 1) {
                private boolean isEdited;

                @Override
                public int ref(int index) {
                    int reached = isEdited ? 0 : index;
                    while (reached < index) {
                        reached++;
                    }
                    return super.ref(reached);
                }

                @Override
                public void replace(int start, int end, Textual replacement) {
                    isEdited = true;
                    super.replace(start, end, replacement);
                }
            };
        }
    }

    /** Has mutable strings whose room grows by a fixed amount. */
    public static final class Creeping extends ArrayBacked {
        @Override
        public MutableText mutable(Textual content) {
            return new Buffer(content, capacity -> capacity + 64);
        }
    }

    abstract static class ArrayBacked extends KnownBackend {
        @Override
        IntUnaryOperator reader(int[] chars) {
            return index -> chars[index];
        }
    }

    /** Returns a library in which a method is one of these, a default one or unsupported. */
    public static <T> T partial(Class<T> type, Map<String, Function<Object[], Object>> methods) {
        InvocationHandler handler = (proxy, method, arguments) -> {
            if (method.isDefault()) {
                return InvocationHandler.invokeDefault(proxy, method, arguments);
            }
            if (!methods.containsKey(method.getName())) {
                throw new UnsupportedOperationException(method.getName());
            }
            return methods.get(method.getName()).apply(arguments);
        };
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static Textual textual(Object[] call, int position) {
        return (Textual) call[position];
    }

    private static Text view(Textual parent, int start, int end) {
        return new KnownText(end - start, index -> parent.ref(start + index));
    }

    private static Text chain(Textual[] pair) {
        int seam = pair[0].length();
        return new KnownText(
                seam + pair[1].length(), index -> index < seam ? pair[0].ref(index) : pair[1].ref(index - seam));
    }

    private static Text concatenateByCopying(List<?> pieces) {
        int[] whole = {};
        for (Object element : pieces) {
            Textual piece = (Textual) element;
            whole = Arrays.copyOf(whole, whole.length + piece.length());
            System.arraycopy(
                    piece.toCodePoints(0, piece.length()), 0, whole, whole.length - piece.length(), piece.length());
        }
        return KnownText.of(whole);
    }

    private static int[] sortedByMerging(int[] chars) {
        if (chars.length < 2) {
            return chars;
        }
        int[] left = sortedByMerging(Arrays.copyOfRange(chars, 0, chars.length / 2));
        int[] right = sortedByMerging(Arrays.copyOfRange(chars, chars.length / 2, chars.length));
        for (int l = 0, r = 0; l + r < chars.length; ) {
            chars[l + r] = r == right.length || (l < left.length && left[l] <= right[r]) ? left[l++] : right[r++];
        }
        return chars;
    }

    private static Text reversed(Textual string) {
        int[] chars = new int[string.length()];
        Arrays.setAll(chars, index -> string.ref(chars.length - 1 - index));
        return KnownText.of(chars);
    }

    private static int indexOfRarest(Textual pattern) {
        int[] counts = new int[256];
        for (int index = 0; index < pattern.length(); index++) {
            counts[pattern.ref(index) % counts.length]++;
        }
        int rarest = 0;
        for (int index = 0; index < pattern.length(); index++) {
            if (counts[pattern.ref(index) % counts.length] < counts[pattern.ref(rarest) % counts.length]) {
                rarest = index;
            }
        }
        return rarest;
    }

    private static int search(Textual text, Textual pattern, IntPredicate filter) {
        for (int start = 0; start + pattern.length() <= text.length(); start++) {
            if (!filter.test(start)) {
                continue;
            }
            int matched = 0;
            while (matched < pattern.length() && text.ref(start + matched) == pattern.ref(matched)) {
                matched++;
            }
            if (matched == pattern.length()) {
                return start;
            }
        }
        return -1;
    }
}
