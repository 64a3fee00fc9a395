package dev.srfistrings.scheme;

import dev.srfistrings.core.KernelText;
import dev.srfistrings.inventory.Datum;
import dev.srfistrings.inventory.Host;
import dev.srfistrings.scheme.internal.eval.Machine;
import dev.srfistrings.scheme.internal.eval.Primitive;
import dev.srfistrings.scheme.internal.syntax.Forms;
import gnu.kawa.io.InPort;
import gnu.lists.FVector;
import gnu.lists.LList;
import gnu.lists.Sequence;
import gnu.lists.U8Vector;
import gnu.mapping.Procedure;
import gnu.mapping.Symbol;
import gnu.mapping.Values;
import gnu.math.DFloNum;
import gnu.math.IntFraction;
import gnu.math.IntNum;
import gnu.math.UnsignedPrim;
import gnu.text.Char;
import java.io.Reader;
import java.io.StringWriter;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Translates between Kawa's values and the inventory's. Strings and char-sets are the same on both sides. */
enum KawaHost implements Host {
    INSTANCE;

    /** Kawa finds each character in a weak hash table, which costs more than reading it did. */
    private static final Char[] COMMON_CHARACTERS = new Char[Character.MAX_VALUE + 1];

    static Char character(int scalar) {
        if (scalar >= COMMON_CHARACTERS.length) {
            return Char.make(scalar);
        }
        Char known = COMMON_CHARACTERS[scalar];
        if (known == null) {
            known = Char.make(scalar);
            COMMON_CHARACTERS[scalar] = known;
        }
        return known;
    }

    /** Returns the one form of a value that Kawa's procedures have several of. */
    static Object fromKawa(@Nullable Object value) {
        if (value == null || value == Values.empty) {
            return Machine.UNSPECIFIED;
        }
        if (value instanceof IntFraction ratio && ratio.denominator().isZero()) {
            throw new ArithmeticException("/ by zero");
        }
        if (value instanceof UnsignedPrim octet) {
            return IntNum.valueOf(octet.longValue());
        }
        return value instanceof Number || value instanceof Boolean ? INSTANCE.fromNeutral(value) : value;
    }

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
        if (value instanceof TextPort port && port.isStringPort()) {
            return new StringWriter().append(port.contents());
        }
        return value instanceof Values || value == Machine.UNSPECIFIED ? "no single value" : value;
    }

    @Override
    public Object fromNeutral(Object neutral) {
        // Tests for classes come first: one for an interface that fails has to search.
        if (neutral instanceof KernelText) {
            return neutral;
        }
        if (neutral instanceof Datum.Char character) {
            return character(character.scalar());
        }
        if (neutral instanceof Boolean truth) {
            // Reflection makes boxes of its own, and Kawa compares by identity.
            return truth ? Boolean.TRUE : Boolean.FALSE;
        }
        if (neutral instanceof Integer || neutral instanceof Long) {
            return IntNum.valueOf(((Number) neutral).longValue());
        }
        if (neutral instanceof Datum datum) {
            return fromDatum(datum);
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
        if (datum instanceof Datum.Callable callable) {
            return new Primitive("lambda", callable);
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
        return datum == Datum.Marker.EOF ? Sequence.eofValue : Machine.UNSPECIFIED;
    }
}
