package dev.srfistrings.scheme;

import dev.srfistrings.scheme.internal.syntax.Forms;
import gnu.lists.FVector;
import gnu.lists.U8Vector;
import gnu.math.DFloNum;
import gnu.math.IntNum;
import gnu.math.Numeric;
import gnu.math.RealNum;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The arguments that Kawa's procedures would round, wrap or pass over, and so answer where they should refuse. */
final class Preconditions {
    /** What one argument must be. The bounds of a range come from the last vector or bytevector before it. */
    enum Kind {
        ANY,
        LIST,
        VECTOR,
        BYTEVECTOR,
        COUNT,
        INDEX,
        START,
        END,
        BYTE,
        SCALAR,
        BOOLEAN,
        NUMBER,
        REAL,
        INTEGER,
        DIVISOR
    }

    private static final Map<String, List<Kind>> BY_NAME = new HashMap<>();

    static {
        expect("length", Kind.LIST);
        expect("list-tail list-ref list-set! take drop take-right drop-right split-at", Kind.ANY, Kind.COUNT);
        expect("vector-length", Kind.VECTOR);
        expect("vector-ref vector-set!", Kind.VECTOR, Kind.INDEX);
        expect("vector->list vector-copy", Kind.VECTOR, Kind.START, Kind.END);
        expect("vector-fill!", Kind.VECTOR, Kind.ANY, Kind.START, Kind.END);
        expect("vector-copy!", Kind.VECTOR, Kind.START, Kind.VECTOR, Kind.START, Kind.END);
        expect("vector-append", Kind.VECTOR, Kind.VECTOR, Kind.VECTOR);
        expect("make-bytevector", Kind.COUNT, Kind.BYTE);
        expect("bytevector-u8-ref bytevector-u8-set!", Kind.BYTEVECTOR, Kind.INDEX, Kind.BYTE);
        expect("bytevector-copy", Kind.BYTEVECTOR, Kind.START, Kind.END);
        expect("bytevector-copy!", Kind.BYTEVECTOR, Kind.START, Kind.BYTEVECTOR, Kind.START, Kind.END);
        expect("read-bytevector! write-bytevector", Kind.BYTEVECTOR, Kind.ANY, Kind.START, Kind.END);
        expect("read-bytevector", Kind.COUNT);
        expect("write-u8", Kind.BYTE);
        expect("integer->char", Kind.SCALAR);
        expect("boolean=?", Kind.BOOLEAN, Kind.BOOLEAN, Kind.BOOLEAN);
        expect("+ - * / = max min exact? inexact?", Kind.NUMBER, Kind.NUMBER);
        expect("< > <= >=", Kind.REAL, Kind.REAL, Kind.REAL);
        expect("odd? even?", Kind.INTEGER);
        expect("quotient remainder modulo floor/ floor-quotient floor-remainder", Kind.INTEGER, Kind.DIVISOR);
        expect("truncate/ truncate-quotient truncate-remainder", Kind.INTEGER, Kind.DIVISOR);
    }

    private Preconditions() {}

    private static void expect(String names, Kind... kinds) {
        List.of(names.split(" ", -1)).forEach(name -> BY_NAME.put(name, List.of(kinds)));
    }

    static List<Kind> of(String procedureName) {
        return BY_NAME.getOrDefault(procedureName, List.of());
    }

    static boolean isScalar(int code) {
        return Character.isValidCodePoint(code) && (code < Character.MIN_SURROGATE || code > Character.MAX_SURROGATE);
    }

    static void check(List<Kind> kinds, Arguments given) {
        int length = 0;
        int start = 0;
        for (int index = 0; index < Math.min(kinds.size(), given.count()); index++) {
            Object value = given.get(index);
            switch (kinds.get(index)) {
                case ANY -> {}
                case LIST -> require(Forms.isList(value), given, index, "a list");
                case VECTOR ->
                    length = given.get(index, FVector.class, "a vector").size();
                case BYTEVECTOR ->
                    length = given.get(index, U8Vector.class, "a bytevector").size();
                case COUNT -> given.within(index, 0, Integer.MAX_VALUE, 0);
                case INDEX -> {
                    if (given.within(index, 0, Integer.MAX_VALUE, 0) >= length) {
                        throw given.wrong(index, "less than the length, " + length);
                    }
                }
                case START -> start = given.within(index, 0, length, 0);
                case END -> given.within(index, start, length, 0);
                case BYTE -> given.within(index, 0, 255, 0);
                case SCALAR ->
                    require(
                            isScalar(given.within(index, 0, Character.MAX_CODE_POINT, 0)),
                            given,
                            index,
                            "no surrogate");
                case BOOLEAN -> require(value instanceof Boolean, given, index, "a boolean");
                case NUMBER -> require(value instanceof Numeric, given, index, "a number");
                case INTEGER -> require(isInteger(value), given, index, "an integer");
                case REAL -> require(value instanceof RealNum, given, index, "a real number");
                case DIVISOR -> {
                    require(isInteger(value), given, index, "an integer");
                    if (((Numeric) value).isZero()) {
                        throw new ArithmeticException("/ by zero");
                    }
                }
            }
        }
    }

    private static boolean isInteger(Object value) {
        return value instanceof IntNum || (value instanceof DFloNum real && real.doubleValue() % 1 == 0);
    }

    private static void require(boolean holds, Arguments given, int index, String expected) {
        if (!holds) {
            throw given.wrong(index, expected);
        }
    }
}
