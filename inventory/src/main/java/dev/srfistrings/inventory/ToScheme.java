package dev.srfistrings.inventory;

import dev.srfistrings.api.Textual;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Makes the converters from Java's values to a host's: for results, and for what a callback is given. */
record ToScheme(Host host) {
    interface Converter {
        Object convert(@Nullable Object value);
    }

    Converter of(Type type, Marks marks) {
        Class<?> raw = Types.erasure(type);
        if (raw == void.class) {
            return value -> host.fromNeutral(Datum.Marker.UNSPECIFIED);
        }
        Object absent = marks.orEof() ? Datum.Marker.EOF : false;
        Function<Object, Object> present;
        if (raw == Object.class) {
            present = Types.isOpaque(type) ? value -> value : this::any;
        } else if (raw.isSealed()) {
            present = this::alternative;
        } else {
            present = neutral(type, raw, marks).andThen(host::fromNeutral);
        }
        return value -> value == null ? host.fromNeutral(absent) : present.apply(value);
    }

    private Function<Object, Object> neutral(Type type, Class<?> raw, Marks marks) {
        if (raw == int.class || raw == Integer.class || raw == long.class) {
            return value -> integer(((Number) value).longValue(), marks);
        }
        if (raw == int[].class) {
            Converter item = of(int.class, marks);
            ToJava.Converter back = stored(int.class, marks);
            return value -> new Datum.Vector(new JavaSequence(value, item, back));
        }
        if (raw == List.class) {
            Converter item = of(Types.argument(type, 0), marks);
            ToJava.Converter back = stored(Types.argument(type, 0), marks);
            return value -> new JavaSequence(
                    value instanceof RandomAccess ? value : new ArrayList<>((List<?>) value), item, back);
        }
        if (raw == String.class) {
            return value -> new Datum.Symbol((String) value);
        }
        if (raw.isEnum()) {
            return value -> new Datum.Symbol(Types.symbolName(value));
        }
        if (raw == ToLongFunction.class) {
            return function -> procedure(function, Types.argument(type, 0), marks);
        }
        return raw.isRecord() ? this::values : value -> value;
    }

    private ToJava.Converter stored(Type itemType, Marks marks) {
        return item ->
                new ToJava(host, "an item of a result").of(itemType, marks).convert(item);
    }

    private static Object integer(long value, Marks marks) {
        if (marks.orFalse() && value == -1) {
            return false;
        }
        if (marks.isChar()) {
            return new Datum.Char((int) value);
        }
        if (value == (int) value) {
            return (int) value;
        }
        return marks.isCursor() ? new Datum.Cursor(value) : BigInteger.valueOf(value);
    }

    @SuppressWarnings("unchecked") // The argument is converted to the function's own parameter type.
    private Datum.Callable procedure(Object function, Type parameterType, Marks marks) {
        ToJava.Converter parameter = new ToJava(host, "a searcher: its argument").of(parameterType, Marks.NONE);
        Converter result = of(long.class, marks);
        return arguments -> {
            if (arguments.length != 1) {
                throw new IllegalArgumentException("a searcher: takes 1 argument, but was given " + arguments.length);
            }
            return result.convert(((ToLongFunction<Object>) function).applyAsLong(parameter.convert(arguments[0])));
        };
    }

    /** Each record of a sealed result stands for its own number of values. */
    private Object alternative(Object record) {
        Datum.Values values = values(record);
        return values.items().size() == 1 ? values.items().get(0) : host.fromNeutral(values);
    }

    private Datum.Values values(Object record) {
        List<Object> items = new ArrayList<>();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            try {
                Converter item = of(component.getGenericType(), Marks.of(component.getAccessor()));
                items.add(item.convert(component.getAccessor().invoke(record)));
            } catch (ReflectiveOperationException hidden) {
                throw new IllegalStateException("cannot read " + component, hidden);
            }
        }
        return new Datum.Values(items);
    }

    /** Undoes the conversion for an {@code Object} parameter, which leaves most of the host's values as they are. */
    private Object any(Object value) {
        if (value instanceof Long cursor) {
            return host.fromNeutral(new Datum.Cursor(cursor));
        }
        boolean converted = value instanceof Boolean
                || value instanceof Textual
                || value instanceof Integer
                || value instanceof BigInteger;
        return converted ? host.fromNeutral(value) : value;
    }
}
