package dev.srfistrings.inventory;

import dev.srfistrings.api.Textual;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** A procedure of one backend: chooses the overload, converts the arguments and completes a half-given range. */
final class BoundProcedure implements Datum.Callable {
    private final Entry entry;
    private final Object receiver;
    private final Host host;
    private final Function<Object, Object> endCursor;
    private final Overload[] overloads;

    BoundProcedure(Entry entry, Object receiver, Host host, Function<Object, Object> endCursor) {
        this.entry = entry;
        this.receiver = receiver;
        this.host = host;
        this.endCursor = endCursor;
        this.overloads = entry.overloads().stream().map(Overload::new).toArray(Overload[]::new);
    }

    @Override
    public Object call(Object... arguments) {
        int count = arguments.length;
        for (Overload overload : overloads) {
            if (overload.accepts(count)) {
                return overload.call(arguments);
            }
        }
        throw new IllegalArgumentException("%s: takes %s, but was given %d".formatted(entry.name(), arity(), count));
    }

    private String arity() {
        int least = entry.minArity();
        int most = entry.maxArity();
        if (least == most) {
            return least == 1 ? "1 argument" : least + " arguments";
        }
        return least + (most == Integer.MAX_VALUE ? " or more" : " to " + most) + " arguments";
    }

    /** Lets a checked exception, such as a host's escape from a callback, travel on as it is. */
    @SuppressWarnings("unchecked")
    private static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }

    private final class Overload {
        private final Method method;
        private final List<String> names;
        private final ToJava.Converter[] converters;
        private final ToScheme.Converter result;

        /** The parameters before a variable arity. */
        private final int fixedCount;

        /** The parameters before the bounds that can be completed. */
        private final int requiredCount;

        /** For each bound that can be completed: the slots of its sequence and its start, or -1. */
        private final int[] ownerSlots;

        private final int[] startSlots;

        Overload(Method method) {
            this.method = method;
            Parameter[] parameters = method.getParameters();
            names = Arrays.stream(parameters).map(Parameter::getName).toList();
            converters = new ToJava.Converter[parameters.length];
            for (int slot = 0; slot < parameters.length; slot++) {
                String place = "%s: argument %d (%s)".formatted(entry.name(), slot + 1, names.get(slot));
                converters[slot] = new ToJava(host, place).parameter(parameters[slot]);
            }
            result = new ToScheme(host).of(method.getGenericReturnType(), Marks.of(method));
            fixedCount = parameters.length - (method.isVarArgs() ? 1 : 0);
            int required = fixedCount;
            while (required > entry.minArity() && names.get(required - 1).matches("(start|end)[12]?")) {
                required--;
            }
            requiredCount = required;
            ownerSlots = new int[fixedCount];
            startSlots = new int[fixedCount];
            for (int slot = required; slot < fixedCount; slot++) {
                String digit = names.get(slot).replaceAll("\\D", "");
                int owner =
                        Math.max(names.indexOf("s" + digit), Math.max(names.indexOf("chars"), names.indexOf("bytes")));
                ownerSlots[slot] = owner;
                startSlots[slot] = names.indexOf("start" + digit);
            }
        }

        boolean accepts(int count) {
            return count >= requiredCount && (count <= fixedCount || method.isVarArgs());
        }

        Object call(Object[] given) {
            Object[] arguments = given.length == converters.length && !method.isVarArgs()
                    ? given
                    : Arrays.copyOf(given, converters.length);
            if (method.isVarArgs()) {
                arguments[fixedCount] = Arrays.asList(given).subList(Math.min(fixedCount, given.length), given.length);
            }
            Object[] converted = new Object[arguments.length];
            for (int slot = 0; slot < arguments.length; slot++) {
                if (slot >= given.length && slot < fixedCount) {
                    arguments[slot] = missingBound(slot, arguments, converted);
                }
                converted[slot] = converters[slot].convert(arguments[slot]);
            }
            return invoke(converted);
        }

        private Object missingBound(int slot, Object[] arguments, Object[] converted) {
            int owner = ownerSlots[slot];
            int start = startSlots[slot];
            if (start == slot) {
                return host.fromNeutral(0);
            }
            if (start >= 0 && host.toNeutral(arguments[start]) instanceof Datum.Cursor) {
                return endCursor.apply(arguments[owner]);
            }
            Object sequence = converted[owner];
            if (sequence instanceof Textual textual) {
                return host.fromNeutral(textual.length());
            }
            return host.fromNeutral(sequence instanceof List<?> list ? list.size() : Array.getLength(sequence));
        }

        private Object invoke(Object[] arguments) {
            try {
                return result.convert(method.invoke(receiver, arguments));
            } catch (IllegalAccessException hidden) {
                throw new IllegalStateException(entry.name() + ": its interface is not public and exported", hidden);
            } catch (InvocationTargetException wrapper) {
                Throwable cause = wrapper.getTargetException();
                if (cause instanceof IOException failure && method.getExceptionTypes().length > 0) {
                    throw new UncheckedIOException(entry.name() + ": " + failure.getMessage(), failure);
                }
                throw BoundProcedure.<RuntimeException>rethrow(cause);
            }
        }
    }
}
