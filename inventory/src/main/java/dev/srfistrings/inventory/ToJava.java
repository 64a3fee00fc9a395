package dev.srfistrings.inventory;

import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Piece;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import java.io.Reader;
import java.io.StringWriter;
import java.lang.reflect.Array;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Makes the converters from a host's values to Java's: for arguments, and for what a callback returns.
 *
 * @param place names the procedure and the argument, in errors
 */
record ToJava(Host host, String place) {
    interface Converter {
        Object convert(Object value);
    }

    /** The types that are their own neutral forms, with their names in Scheme. */
    private static final Map<Class<?>, String> UNCHANGED = Map.of(
            Textual.class, "a string",
            Text.class, "an immutable text",
            MutableText.class, "a mutable string",
            CharSet.class, "a char-set",
            byte[].class, "a bytevector",
            Number.class, "a number",
            Reader.class, "a textual input port",
            StringWriter.class, "a string output port");

    /** The converter for a parameter of variable arity takes a Java list of the remaining arguments. */
    Converter parameter(Parameter parameter) {
        Marks marks = Marks.of(parameter);
        if (!parameter.isVarArgs()) {
            return of(parameter.getParameterizedType(), marks);
        }
        Class<?> itemType = parameter.getType().getComponentType();
        Converter item = of(itemType, marks);
        return rest -> array((List<?>) rest, itemType, item);
    }

    Converter of(Type type, Marks marks) {
        Class<?> raw = Types.erasure(type);
        if (raw == Object.class) {
            return Types.isOpaque(type) ? value -> value : this::any;
        }
        if (marks.isChar() && (raw == int.class || raw == Integer.class)) {
            return value -> expect(Datum.Char.class, "a character", value).scalar();
        }
        if (raw == int.class || raw == Integer.class) {
            return marks.orFalse() ? this::countOrFalse : value -> integer(value, "an exact integer of 32 bits");
        }
        if (raw == long.class) {
            return value -> host.toNeutral(value) instanceof Datum.Cursor cursor
                    ? cursor.bits()
                    : (long) integer(value, "a cursor or an index");
        }
        if (raw == boolean.class) {
            return this::isTrue;
        }
        if (raw == int[].class) {
            Converter item = of(int.class, marks);
            return value -> {
                List<?> items = expect(Datum.Vector.class, "a vector", value).items();
                Object own = marks.isChar() ? JavaSequence.charactersBehind(items, raw) : null;
                return own != null ? own : array(items, int.class, item);
            };
        }
        if (raw == List.class) {
            Converter item = new ToJava(host, place + ", each item,").of(Types.argument(type, 0), marks);
            return value -> {
                List<?> items = expect(List.class, "a list", value);
                Object own = marks.isChar() ? JavaSequence.charactersBehind(items, raw) : null;
                return own != null
                        ? own
                        : Collections.unmodifiableList(Arrays.asList((Object[]) array(items, Object.class, item)));
            };
        }
        if (raw == String.class) {
            return value -> expect(Datum.Symbol.class, "a symbol", value).name();
        }
        if (raw.isEnum()) {
            return value -> constant(raw, value);
        }
        if (raw == Piece.class) {
            return value -> host.toNeutral(value) instanceof Datum.Char ch
                    ? Piece.of(ch.scalar())
                    : expect(Textual.class, "a character or a string", value);
        }
        String expected = UNCHANGED.get(raw);
        return expected != null ? value -> expect(raw, expected, value) : new Callbacks(this).of(type, marks);
    }

    boolean isTrue(Object value) {
        return !(host.toNeutral(value) instanceof Boolean truth) || truth;
    }

    <T> T expect(Class<T> type, String expected, Object value) {
        Object neutral = host.toNeutral(value);
        if (!type.isInstance(neutral)) {
            throw wrong(expected, value);
        }
        return type.cast(neutral);
    }

    private int integer(Object value, String expected) {
        if (host.toNeutral(value) instanceof Integer plain) {
            return plain;
        } else if (any(value) instanceof Integer small) {
            return small;
        }
        throw wrong(expected, value);
    }

    /** Java spells {@code #f} as -1, so Scheme's -1 has to be stopped here. */
    private int countOrFalse(Object value) {
        if (!isTrue(value)) {
            return -1;
        }
        String expected = "#f or a non-negative exact integer";
        int count = integer(value, expected);
        if (count < 0) {
            throw wrong(expected, value);
        }
        return count;
    }

    private Object any(Object value) {
        Object neutral = host.toNeutral(value);
        if (neutral instanceof Long || neutral instanceof Short || neutral instanceof Byte) {
            neutral = BigInteger.valueOf(((Number) neutral).longValue());
        }
        if (neutral instanceof BigInteger integer) {
            return integer.bitLength() < Integer.SIZE ? (Object) integer.intValue() : integer;
        }
        if (neutral instanceof Datum.Cursor cursor) {
            return cursor.bits();
        }
        return neutral instanceof Textual || neutral instanceof Integer || neutral instanceof Boolean ? neutral : value;
    }

    private Object constant(Class<?> type, Object value) {
        Object[] constants = type.getEnumConstants();
        List<String> names = Arrays.stream(constants).map(Types::symbolName).toList();
        int index = host.toNeutral(value) instanceof Datum.Symbol symbol ? names.indexOf(symbol.name()) : -1;
        if (index < 0) {
            throw wrong("one of the symbols " + String.join(", ", names), value);
        }
        return constants[index];
    }

    private static Object array(List<?> items, Class<?> itemType, Converter item) {
        Object array = Array.newInstance(itemType, items.size());
        int slot = 0;
        for (Object value : items) {
            if (array instanceof Object[] references) {
                references[slot++] = item.convert(value);
            } else {
                Array.set(array, slot++, item.convert(value));
            }
        }
        return array;
    }

    private IllegalArgumentException wrong(String expected, Object value) {
        return new IllegalArgumentException(place + " must be " + expected + ", but is " + describe(value));
    }

    private String describe(Object value) {
        Object neutral = host.toNeutral(value);
        if (neutral instanceof Number) {
            return neutral.toString();
        }
        if (neutral instanceof Boolean truth) {
            return truth ? "#t" : "#f";
        }
        if (neutral instanceof Datum.Symbol symbol) {
            return "the symbol " + symbol.name();
        }
        if (neutral instanceof Datum.Char ch) {
            return "the character U+%04X".formatted(ch.scalar());
        }
        if (neutral instanceof Datum.Callable) {
            return "a procedure";
        }
        if (neutral instanceof List) {
            return "a list";
        }
        if (neutral instanceof Datum.Vector || neutral instanceof Datum.Cursor) {
            return "a " + neutral.getClass().getSimpleName().toLowerCase(Locale.ROOT);
        }
        return UNCHANGED.entrySet().stream()
                .filter(kind -> kind.getKey() != Textual.class && kind.getKey().isInstance(neutral))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseGet(neutral::toString);
    }
}
