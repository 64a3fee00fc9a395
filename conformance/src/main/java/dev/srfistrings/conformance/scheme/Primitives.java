package dev.srfistrings.conformance.scheme;

import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.Textual;
import dev.srfistrings.inventory.Datum;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The procedures of R7RS and SRFI 14 that checks use, with just the arities that they use. None makes a string. */
public final class Primitives {
    static final Map<String, Datum.Callable> ALL = new Primitives().defineAll();

    private final Map<String, Datum.Callable> table = new HashMap<>();

    private Primitives() {}

    public static Set<String> names() {
        return ALL.keySet();
    }

    private Map<String, Datum.Callable> defineAll() {
        defineControl();
        defineNumbers();
        defineCharacters();
        defineLists();
        defineVectors();
        definePorts();
        return Map.copyOf(table);
    }

    private void defineControl() {
        table.put("not", args -> !Data.isTrue(args[0]));
        table.put("eqv?", args -> hasIdentity(args[0]) ? args[0] == args[1] : args[0].equals(args[1]));
        table.put("equal?", args -> Data.observe(args[0]).equals(Data.observe(args[1])));
        table.put("values", args -> args.length == 1 ? args[0] : new Datum.Values(List.of(args)));
        table.put("call-with-values", args -> {
            Object produced = procedure(args[0]).call();
            List<?> items = produced instanceof Datum.Values values ? values.items() : List.of(produced);
            return procedure(args[1]).call(items.toArray());
        });
        table.put("error", args -> {
            throw new Raise(args[0].toString());
        });
        table.put("raise", args -> {
            throw new Raise(Printer.brief(args[0]), args[0]);
        });
        table.put("call/cc", args -> Escape.callWithContinuation(procedure(args[0])));
        table.put("apply", args -> {
            List<Object> given = Arrays.asList(args).subList(1, args.length - 1);
            return procedure(args[0])
                    .call(Data.concat(given, (List<?>) args[args.length - 1]).toArray());
        });
    }

    private static boolean hasIdentity(Object value) {
        return value instanceof Textual
                || value instanceof Datum.Vector
                || (value instanceof List<?> list && !list.isEmpty());
    }

    private void defineNumbers() {
        table.put("+", args -> Math.addExact((int) args[0], (int) args[1]));
        table.put("-", args -> Math.subtractExact((int) args[0], (int) args[1]));
        table.put("quotient", args -> (int) args[0] / (int) args[1]);
        table.put("modulo", args -> Math.floorMod((int) args[0], (int) args[1]));
        table.put("=", args -> (int) args[0] == (int) args[1]);
        table.put("<", args -> (int) args[0] < (int) args[1]);
    }

    private void defineCharacters() {
        table.put("char=?", args -> scalar(args[0]) == scalar(args[1]));
        table.put("char<?", args -> scalar(args[0]) < scalar(args[1]));
        table.put(
                "char-ci=?", args -> Character.toLowerCase(scalar(args[0])) == Character.toLowerCase(scalar(args[1])));
        table.put("char->integer", args -> scalar(args[0]));
        table.put("integer->char", args -> new Datum.Char((int) args[0]));
        table.put(
                "char-set",
                args -> CharSet.of(
                        Arrays.stream(args).mapToInt(Primitives::scalar).toArray()));
        table.put("char-set-complement", args -> ((CharSet) args[0]).negate());
        table.put("char-set-adjoin!", args -> ((CharSet) args[0]).union(CharSet.of(scalar(args[1]))));
        table.put("string->symbol", args -> Data.symbol(args[0].toString()));
    }

    private void defineLists() {
        table.put("list", args -> Arrays.asList(args.clone()));
        table.put(
                "append",
                args -> Arrays.stream(args)
                        .flatMap(list -> ((List<?>) list).stream())
                        .toList());
        table.put("set-car!", args -> store((List<?>) args[0], 0, args[1]));
        table.put("make-list", args -> Collections.nCopies((int) args[0], args[1]));
        table.put("cons", args -> new Cons(args[0], (List<?>) args[1]));
        table.put("car", args -> Cons.car((List<?>) args[0]));
        table.put("cdr", args -> Cons.cdr((List<?>) args[0]));
        table.put("length", args -> ((List<?>) args[0]).size());
        table.put("list-tail", args -> ((List<?>) args[0]).subList((int) args[1], ((List<?>) args[0]).size()));
        table.put("null?", args -> args[0] instanceof List<?> list && list.isEmpty());
        table.put("reverse", args -> {
            List<Object> items = new ArrayList<>((List<?>) args[0]);
            Collections.reverse(items);
            return items;
        });
        table.put("map", Primitives::map);
        table.put("for-each", Primitives::map);
    }

    private void defineVectors() {
        table.put("vector-length", args -> ((Datum.Vector) args[0]).items().size());
        table.put("vector-ref", args -> ((Datum.Vector) args[0]).items().get((int) args[1]));
        table.put("vector-set!", args -> store(((Datum.Vector) args[0]).items(), (int) args[1], args[2]));
        table.put("list->vector", args -> new Datum.Vector(new ArrayList<>((List<?>) args[0])));
        table.put("bytevector-copy", args -> ((byte[]) args[0]).clone());
        table.put("bytevector-length", args -> ((byte[]) args[0]).length);
        table.put("bytevector-u8-set!", args -> {
            ((byte[]) args[0])[(int) args[1]] = (byte) (int) args[2];
            return Datum.Marker.UNSPECIFIED;
        });
        table.put("bytevector-append", args -> {
            byte[] first = (byte[]) args[0];
            byte[] second = (byte[]) args[1];
            byte[] both = Arrays.copyOf(first, first.length + second.length);
            System.arraycopy(second, 0, both, first.length, second.length);
            return both;
        });
    }

    private void definePorts() {
        table.put("eof-object?", args -> args[0] == Datum.Marker.EOF);
        table.put("open-input-string", args -> new StringReader(args[0].toString()));
        table.put("read-char", args -> readChar((Reader) args[0]));
        table.put("open-output-string", args -> new StringWriter());
        table.put("write-string", args -> {
            ((StringWriter) args[1]).write(args[0].toString());
            return Datum.Marker.UNSPECIFIED;
        });
    }

    @SuppressWarnings("unchecked") // A list of Scheme's holds anything.
    private static Object store(List<?> items, int index, Object item) {
        ((List<Object>) items).set(index, item);
        return Datum.Marker.UNSPECIFIED;
    }

    private static Object readChar(Reader port) {
        try {
            int unit = port.read();
            if (unit < 0) {
                return Datum.Marker.EOF;
            }
            char first = (char) unit;
            return new Datum.Char(
                    Character.isHighSurrogate(first) ? Character.toCodePoint(first, (char) port.read()) : first);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static Object map(Object... args) {
        return ((List<?>) args[1])
                .stream().map(item -> procedure(args[0]).call(item)).toList();
    }

    private static Datum.Callable procedure(Object value) {
        return (Datum.Callable) value;
    }

    private static int scalar(Object value) {
        return ((Datum.Char) value).scalar();
    }
}
