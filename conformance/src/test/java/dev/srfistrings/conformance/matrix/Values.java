package dev.srfistrings.conformance.matrix;

import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import dev.srfistrings.conformance.SoundBackend;
import dev.srfistrings.inventory.Datum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads and spoils the values that procedures take and give. */
final class Values {
    private Values() {}

    /** Returns the procedure that gives a wrong answer whenever the argument at its slot meets {@code trigger}. */
    static Operator.Planting wrongIf(Predicate<Object> trigger) {
        return (sound, target, slot) ->
                wrongIf(sound, target, args -> argumentsAt(target, slot, args).anyMatch(trigger));
    }

    static Datum.Callable wrongIf(Datum.Callable sound, Target target, Predicate<Object[]> trigger) {
        return args -> {
            boolean isTriggered = trigger.test(args);
            Object answer = sound.call(args);
            return isTriggered ? spoilt(target.mutates() ? Datum.Marker.UNSPECIFIED : answer) : answer;
        };
    }

    /** Returns the procedure that first puts what {@code change} gives in place of the argument at its slot. */
    static Operator.Planting withArgument(UnaryOperator<Object> change) {
        return (sound, target, slot) -> args -> {
            Object[] changed = args.clone();
            slotsAt(target, slot, args).forEach(at -> changed[at] = change.apply(args[at]));
            return sound.call(changed);
        };
    }

    static Stream<Object> argumentsAt(Target target, int slot, Object[] args) {
        return slotsAt(target, slot, args).mapToObj(at -> args[at]);
    }

    private static IntStream slotsAt(Target target, int slot, Object[] args) {
        boolean isOpen = slot == Operator.WHOLE || target.parameter(slot).isVarArgs();
        return IntStream.range(Math.max(0, slot), isOpen ? args.length : Math.min(slot + 1, args.length));
    }

    /** Returns an answer that is wrong by little, and throws where there is none to spoil. */
    static Object spoilt(Object answer) {
        if (answer instanceof Boolean truth) {
            return !truth;
        }
        if (answer instanceof Integer number) {
            return number + 1;
        }
        if (answer instanceof Datum.Char ch) {
            return new Datum.Char(ch.scalar() ^ 1);
        }
        if (answer instanceof Textual string && !string.isEmpty()) {
            return mapped(string, (index, ch) -> index == string.length() - 1 ? (ch == '!' ? '?' : '!') : ch);
        }
        if (answer instanceof List<?> list && !list.isEmpty()) {
            return new ArrayList<>(list).subList(0, list.size() - 1);
        }
        if (answer instanceof byte[] bytes) {
            return Arrays.copyOf(bytes, bytes.length + 1);
        }
        throw new IllegalStateException("a planted fault");
    }

    /** Returns a string of the same type, or a character, list or vector, with each index and character mapped. */
    static Object mapped(Object value, IntBinaryOperator change) {
        if (value instanceof Datum.Char ch) {
            return new Datum.Char(change.applyAsInt(0, ch.scalar()));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(item -> mapped(item, change)).toList();
        }
        if (value instanceof Datum.Vector vector) {
            return new Datum.Vector((List<?>) mapped(vector.items(), change));
        }
        if (!(value instanceof Textual string)) {
            return value;
        }
        int[] chars = string.toCodePoints(0, string.length());
        Arrays.setAll(chars, index -> change.applyAsInt(index, chars[index]));
        return like(string, chars);
    }

    static Textual like(Textual model, int[] chars) {
        Text text = SoundBackend.INSTANCE.text(new String(chars, 0, chars.length));
        return model instanceof MutableText ? SoundBackend.INSTANCE.mutable(text) : text;
    }

    static boolean holds(Object value, int wanted) {
        if (value instanceof Textual string) {
            return string.toString().indexOf(wanted) >= 0;
        }
        if (value instanceof Datum.Vector vector) {
            return holds(vector.items(), wanted);
        }
        return value instanceof List<?> list
                ? list.stream().anyMatch(item -> holds(item, wanted))
                : value.equals(new Datum.Char(wanted));
    }

    static int lengthOf(Object value) {
        if (value instanceof Textual string) {
            return string.length();
        }
        if (value instanceof Datum.Vector vector) {
            return vector.items().size();
        }
        return value instanceof List<?> list ? list.size() : value instanceof byte[] bytes ? bytes.length : 0;
    }
}
