package dev.srfistrings.conformance.scheme;

import dev.srfistrings.api.Textual;
import dev.srfistrings.inventory.Datum;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Expressions and results are plain data, compared by {@code equals}: {@link Boolean}, {@link Number}, {@link Str},
 * {@link Bytes}, {@link List}, and the characters, symbols, vectors and markers of {@link Datum}.
 */
public final class Data {
    /** A bytevector as plain data. Immutable. */
    public static final class Bytes {
        private final byte[] bytes;

        private Bytes(byte[] bytes) {
            this.bytes = bytes;
        }

        public static Bytes of(byte[] bytes) {
            return new Bytes(bytes.clone());
        }

        public static Bytes of(IntStream octets) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            octets.forEachOrdered(bytes::write);
            return new Bytes(bytes.toByteArray());
        }

        public int length() {
            return bytes.length;
        }

        public List<Integer> octets() {
            return IntStream.range(0, bytes.length)
                    .mapToObj(slot -> Byte.toUnsignedInt(bytes[slot]))
                    .toList();
        }

        public byte[] toArray() {
            return bytes.clone();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Bytes those && Arrays.equals(bytes, those.bytes);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(bytes);
        }
    }

    private Data() {}

    public static Datum.Symbol symbol(String name) {
        return new Datum.Symbol(name);
    }

    /** Returns the list of these items, in which a Java string stands for a symbol. */
    public static List<Object> form(Object... items) {
        Object[] data = new Object[items.length];
        for (int slot = 0; slot < data.length; slot++) {
            data[slot] = items[slot] instanceof String name ? symbol(name) : items[slot];
        }
        return List.of(data);
    }

    /** Returns {@code head} followed by {@code rest}. */
    public static List<Object> concat(List<?> head, List<?> rest) {
        List<Object> items = new ArrayList<>(head);
        items.addAll(rest);
        return items;
    }

    /** Returns a new list, which may be changed. */
    public static List<Datum.Char> characters(IntStream chars) {
        return Arrays.asList(chars.mapToObj(Datum.Char::new).toArray(Datum.Char[]::new));
    }

    public static boolean isTrue(Object value) {
        return !(value instanceof Boolean truth) || truth;
    }

    /** Splices the items that {@code replacements} gives for a symbol into each place where that symbol stands. */
    public static Object substitute(Object template, Map<String, ? extends List<?>> replacements) {
        List<Object> items = new ArrayList<>();
        substituteInto(items, template, replacements);
        return items.get(0);
    }

    private static void substituteInto(List<Object> out, Object datum, Map<String, ? extends List<?>> replacements) {
        List<?> replacement = datum instanceof Datum.Symbol symbol ? replacements.get(symbol.name()) : null;
        if (replacement != null) {
            out.addAll(replacement);
        } else if (datum instanceof List<?> list) {
            List<Object> items = new ArrayList<>(list.size());
            for (Object item : list) {
                substituteInto(items, item, replacements);
            }
            out.add(items);
        } else {
            out.add(datum);
        }
    }

    /** Returns the name of each symbol in {@code datum}, as often as it occurs. */
    public static List<String> symbolsIn(Object datum) {
        List<String> names = new ArrayList<>();
        collectSymbols(datum, names);
        return names;
    }

    private static void collectSymbols(Object datum, List<String> names) {
        if (datum instanceof Datum.Symbol symbol) {
            names.add(symbol.name());
        } else if (datum instanceof List<?> list) {
            for (Object item : list) {
                collectSymbols(item, names);
            }
        }
    }

    /** Returns a value of the evaluator as plain data. */
    public static Object observe(Object value) {
        if (value instanceof Str.Holder trusted) {
            return trusted.characters();
        }
        if (value instanceof Textual textual) {
            return observeCharacters(textual);
        }
        if (value instanceof List<?> list) {
            Object[] items = list.toArray();
            Object[] observed = new Object[items.length];
            Arrays.setAll(observed, slot -> observe(items[slot]));
            return Arrays.asList(observed);
        }
        if (value instanceof Datum.Vector vector) {
            return new Datum.Vector((List<?>) observe(vector.items()));
        }
        return value instanceof byte[] bytes ? Bytes.of(bytes) : value;
    }

    /** Reads in two ways, since a string with the right storage may still have a wrong index. */
    private static Str observeCharacters(Textual textual) {
        int[] chars = new int[textual.length()];
        for (int index = 0; index < chars.length; index++) {
            chars[index] = textual.ref(index);
        }
        Str byIndex = Str.owning(chars);
        String whole = textual.toString();
        if (!byIndex.spells(whole)) {
            throw new AssertionError("a string is %s by ref, but %s by toString"
                    .formatted(Printer.brief(byIndex), Printer.brief(Str.of(whole))));
        }
        return byIndex;
    }
}
