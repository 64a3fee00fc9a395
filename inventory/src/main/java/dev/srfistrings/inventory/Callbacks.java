package dev.srfistrings.inventory;

import dev.srfistrings.api.CharEquality;
import dev.srfistrings.api.CharFolder;
import dev.srfistrings.api.CharSet;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Makes the converters from a host's procedures to Java's functional interfaces. */
final class Callbacks {
    private final ToJava argument;
    private final ToJava returned;
    private final ToScheme toScheme;
    private final ToScheme.Converter character;

    Callbacks(ToJava argument) {
        this.argument = argument;
        this.returned = new ToJava(argument.host(), argument.place() + ", its result,");
        this.toScheme = new ToScheme(argument.host());
        this.character = toScheme.of(int.class, Marks.CHAR);
    }

    ToJava.Converter of(Type type, Marks marks) {
        Class<?> raw = Types.erasure(type);
        if (raw == IntPredicate.class) {
            return this::criterion;
        }
        Function<Datum.Callable, Object> adapter =
                raw.getSimpleName().matches("(Int|Long|Char).*") ? onPrimitives(type, marks) : onObjects(type, marks);
        // A witness-generating predicate is a criterion too.
        boolean isCriterion =
                raw == IntFunction.class && marks.isChar() && Types.erasure(Types.argument(type, 0)) == Object.class;
        return value -> {
            if (isCriterion && !(argument.host().toNeutral(value) instanceof Datum.Callable)) {
                return (IntFunction<Boolean>) criterion(value)::test;
            }
            return adapter.apply(argument.expect(Datum.Callable.class, "a procedure", value));
        };
    }

    private IntPredicate criterion(Object value) {
        Object neutral = argument.host().toNeutral(value);
        if (neutral instanceof Datum.Callable predicate) {
            return ch -> returned.isTrue(predicate.call(character.convert(ch)));
        }
        return neutral instanceof Datum.Char ch
                ? CharSet.of(ch.scalar())
                : argument.expect(CharSet.class, "a character, a char-set or a predicate", value);
    }

    private Function<Datum.Callable, Object> onPrimitives(Type type, Marks marks) {
        Class<?> raw = Types.erasure(type);
        ToScheme.Converter given = toScheme.of(long.class, marks);
        if (raw == IntFunction.class) {
            ToJava.Converter result = returned.of(Types.argument(type, 0), Marks.NONE);
            return callee -> (IntFunction<Object>) number -> result.convert(callee.call(given.convert(number)));
        }
        if (raw == IntUnaryOperator.class) {
            ToJava.Converter result = returned.of(int.class, Marks.CHAR);
            return callee -> (IntUnaryOperator) number -> (int) result.convert(callee.call(given.convert(number)));
        }
        if (raw == IntConsumer.class) {
            return callee -> (IntConsumer) number -> callee.call(given.convert(number));
        }
        if (raw == LongConsumer.class) {
            return callee -> (LongConsumer) cursor -> callee.call(given.convert(cursor));
        }
        if (raw == CharFolder.class) {
            return callee -> (CharFolder<Object>) (ch, accumulated) -> callee.call(character.convert(ch), accumulated);
        }
        if (raw == CharEquality.class) {
            return callee -> (CharEquality) (first, second) ->
                    returned.isTrue(callee.call(character.convert(first), character.convert(second)));
        }
        throw unknown(type);
    }

    private Function<Datum.Callable, Object> onObjects(Type type, Marks marks) {
        Class<?> raw = Types.erasure(type);
        if (raw.getTypeParameters().length == 0) {
            throw unknown(type);
        }
        Function<Object, Object[]> given = arguments(Types.argument(type, 0), marks);
        if (raw == Predicate.class) {
            return callee -> (Predicate<Object>) seed -> returned.isTrue(callee.call(given.apply(seed)));
        }
        if (raw == ToIntFunction.class) {
            ToJava.Converter result = returned.of(int.class, Marks.CHAR);
            return callee -> (ToIntFunction<Object>) seed -> (int) result.convert(callee.call(given.apply(seed)));
        }
        if (raw == Function.class || raw == UnaryOperator.class) {
            ToJava.Converter result = returned.of(Types.argument(type, raw == Function.class ? 1 : 0), Marks.NONE);
            return callee -> (UnaryOperator<Object>) seed -> result.convert(callee.call(given.apply(seed)));
        }
        if (raw == BiFunction.class) {
            return callee -> (BiFunction<Object, Object, Object>)
                    (row, accumulated) -> callee.call(Stream.concat(Stream.of(given.apply(row)), Stream.of(accumulated))
                            .toArray());
        }
        if (raw == Consumer.class) {
            return callee -> (Consumer<Object>) seed -> callee.call(given.apply(seed));
        }
        throw unknown(type);
    }

    /** An {@code int[]} holds one argument from each of several strings. */
    private Function<Object, Object[]> arguments(Type type, Marks marks) {
        if (type == int[].class) {
            ToScheme.Converter item = toScheme.of(int.class, marks);
            return row -> Arrays.stream((int[]) row).mapToObj(item::convert).toArray();
        }
        ToScheme.Converter only = toScheme.of(type, marks);
        return value -> new Object[] {only.convert(value)};
    }

    private IllegalStateException unknown(Type type) {
        return new IllegalStateException(argument.place() + " has the type " + type + ", which has no Scheme form");
    }
}
