package dev.srfistrings.scheme;

import dev.srfistrings.inventory.Datum;
import dev.srfistrings.inventory.Host;
import gnu.kawa.io.CharArrayOutPort;
import gnu.kawa.io.InPort;
import gnu.lists.FVector;
import gnu.lists.LList;
import gnu.lists.Sequence;
import gnu.lists.U8Vector;
import gnu.mapping.Procedure;
import gnu.mapping.ProcedureN;
import gnu.mapping.Symbol;
import gnu.mapping.Values;
import gnu.math.DFloNum;
import gnu.math.IntNum;
import gnu.math.UnsignedPrim;
import gnu.text.Char;
import java.io.Reader;
import java.io.StringWriter;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Translates between Kawa's values and the inventory's. Strings and char-sets are the same on both sides. */
enum KawaHost implements Host {
    INSTANCE;

    @Override
    public Object toNeutral(Object value) {
        if (value instanceof Char character) {
            return new Datum.Char(character.intValue());
        }
        if (value instanceof Number number) {
            return toJava(number);
        }
        if (value instanceof Procedure procedure) {
            return (Datum.Callable) arguments -> Procedures.call(procedure, arguments);
        }
        if (value instanceof LList) {
            // To Java a dotted or circular list is a List too, as are multiple values. An error shows these words.
            return Forms.isList(value) ? Forms.items(value) : "an improper list";
        }
        if (value instanceof U8Vector bytes) {
            byte[] buffer = bytes.getBuffer();
            return buffer.length == bytes.size() ? buffer : Arrays.copyOf(buffer, bytes.size());
        }
        if (value instanceof FVector<?> vector) {
            return new Datum.Vector(vector);
        }
        if (value instanceof Symbol symbol) {
            return new Datum.Symbol(symbol.getName());
        }
        if (value instanceof StringCursor cursor) {
            return new Datum.Cursor(cursor.bits());
        }
        if (value instanceof CharArrayOutPort port) {
            return new StringWriter().append(port.toString());
        }
        return value instanceof Values ? "no single value" : value;
    }

    @Override
    public Object fromNeutral(Object neutral) {
        if (neutral instanceof Datum datum) {
            return fromDatum(datum);
        }
        if (neutral instanceof Boolean truth) {
            // Reflection makes boxes of its own, and Kawa compares by identity.
            return truth ? Boolean.TRUE : Boolean.FALSE;
        }
        if (neutral instanceof Integer || neutral instanceof Long) {
            return IntNum.valueOf(((Number) neutral).longValue());
        }
        if (neutral instanceof BigInteger integer) {
            return IntNum.valueOf(integer.toString());
        }
        if (neutral instanceof Double real) {
            return DFloNum.valueOf(real);
        }
        if (neutral instanceof Reader reader && !(reader instanceof InPort)) {
            return new InPort(reader);
        }
        if (neutral instanceof byte[] bytes) {
            return new U8Vector(bytes);
        }
        return neutral instanceof List<?> items ? LList.makeList(items) : neutral;
    }

    private static Object toJava(Number number) {
        if (number instanceof IntNum integer) {
            return integer.inIntRange() ? (Object) integer.intValue() : new BigInteger(integer.toString());
        }
        if (number instanceof UnsignedPrim octet) {
            return octet.intValue();
        }
        return number instanceof DFloNum real ? (Object) real.doubleValue() : number;
    }

    private static Object fromDatum(Datum datum) {
        if (datum instanceof Datum.Char character) {
            return Char.make(character.scalar());
        }
        if (datum instanceof Datum.Callable callable) {
            return new ProcedureN() {
                @Override
                public Object applyN(Object[] arguments) {
                    return callable.call(arguments);
                }
            };
        }
        if (datum instanceof Datum.Cursor cursor) {
            return new StringCursor(cursor.bits(), null);
        }
        if (datum instanceof Datum.Symbol symbol) {
            return Symbol.valueOf(symbol.name());
        }
        if (datum instanceof Datum.Vector vector) {
            return new FVector<>(vector.items().toArray());
        }
        if (datum instanceof Datum.Values values) {
            return Values.make(values.items().toArray());
        }
        return datum == Datum.Marker.EOF ? Sequence.eofValue : Values.empty;
    }
}
