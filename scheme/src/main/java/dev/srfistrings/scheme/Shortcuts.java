package dev.srfistrings.scheme;

import static java.util.Objects.requireNonNull;

import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.Textual;
import dev.srfistrings.scheme.internal.eval.Global;
import dev.srfistrings.scheme.internal.eval.Primitive;
import dev.srfistrings.scheme.internal.syntax.Forms;
import gnu.kawa.functions.IsEqv;
import gnu.lists.FVector;
import gnu.lists.LList;
import gnu.lists.Pair;
import gnu.lists.Sequence;
import gnu.math.IntNum;
import gnu.text.Char;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The common cases of the procedures that loops are made of. Any other case goes to the procedure itself. */
final class Shortcuts {
    private final Map<String, Object> bindings;

    private Shortcuts(Map<String, Object> bindings) {
        this.bindings = bindings;
    }

    /** Speeds up those of the procedures that {@code bindings} has. */
    static void addTo(Map<String, Object> bindings) {
        Shortcuts all = new Shortcuts(bindings);
        all.addPairs();
        all.addNumbers();
        all.addCharacters();
        all.addSequences();
    }

    private void addPairs() {
        unary("car", x -> x instanceof Pair pair ? pair.getCar() : null);
        unary("cdr", x -> x instanceof Pair pair ? pair.getCdr() : null);
        unary("cadr", x -> x instanceof Pair pair && pair.getCdr() instanceof Pair rest ? rest.getCar() : null);
        unary("cddr", x -> x instanceof Pair pair && pair.getCdr() instanceof Pair rest ? rest.getCdr() : null);
        unary("pair?", x -> x instanceof Pair);
        unary("null?", x -> x == LList.Empty);
        unary("not", x -> Boolean.FALSE.equals(x));
        unary("eof-object?", x -> x == Sequence.eofValue);
        unary("reverse", Shortcuts::reversed);
        binary("cons", Pair::new);
        binary("eq?", Equality::isEq);
        binary("eqv?", IsEqv::apply);
    }

    private void addNumbers() {
        binary("+", (x, y) -> areSmall(x, y) ? IntNum.valueOf(small(x) + small(y)) : null);
        binary("-", (x, y) -> areSmall(x, y) ? IntNum.valueOf(small(x) - small(y)) : null);
        binary("*", (x, y) -> areSmall(x, y) ? IntNum.valueOf(small(x) * small(y)) : null);
        binary("quotient", (x, y) -> areSmall(x, y) && small(y) != 0 ? IntNum.valueOf(small(x) / small(y)) : null);
        binary("remainder", (x, y) -> areSmall(x, y) && small(y) != 0 ? IntNum.valueOf(small(x) % small(y)) : null);
        binary(
                "modulo",
                (x, y) -> areSmall(x, y) && small(y) != 0 ? IntNum.valueOf(Math.floorMod(small(x), small(y))) : null);
        binary("=", (x, y) -> areSmall(x, y) ? small(x) == small(y) : null);
        binary("<", (x, y) -> areSmall(x, y) ? small(x) < small(y) : null);
        binary(">", (x, y) -> areSmall(x, y) ? small(x) > small(y) : null);
        binary("<=", (x, y) -> areSmall(x, y) ? small(x) <= small(y) : null);
        binary(">=", (x, y) -> areSmall(x, y) ? small(x) >= small(y) : null);
        unary("zero?", x -> x instanceof IntNum integer ? integer.isZero() : null);
    }

    private void addCharacters() {
        unary("char->integer", x -> x instanceof Char ch ? IntNum.valueOf(ch.intValue()) : null);
        unary("integer->char", x -> isIndex(x, Character.MIN_SURROGATE) ? KawaHost.character((int) small(x)) : null);
        unary(
                "char-upcase",
                x -> x instanceof Char ch ? KawaHost.character(Character.toUpperCase(ch.intValue())) : null);
        unary(
                "char-downcase",
                x -> x instanceof Char ch ? KawaHost.character(Character.toLowerCase(ch.intValue())) : null);
        unary("char-alphabetic?", x -> x instanceof Char ch ? Character.isAlphabetic(ch.intValue()) : null);
        unary("char-whitespace?", x -> x instanceof Char ch ? CharSet.UNICODE_WHITESPACE.test(ch.intValue()) : null);
        unary("char-numeric?", x -> x instanceof Char ch ? Character.isDigit(ch.intValue()) : null);
        binary(
                "char=?",
                (x, y) -> x instanceof Char one && y instanceof Char other ? one.intValue() == other.intValue() : null);
        binary(
                "char<?",
                (x, y) -> x instanceof Char one && y instanceof Char other ? one.intValue() < other.intValue() : null);
        binary(
                "char<=?",
                (x, y) -> x instanceof Char one && y instanceof Char other ? one.intValue() <= other.intValue() : null);
    }

    private void addSequences() {
        unary("string-length", x -> x instanceof Textual string ? IntNum.valueOf(string.length()) : null);
        binary(
                "string-ref",
                (x, y) -> x instanceof Textual string && isIndex(y, string.length())
                        ? KawaHost.character(string.ref((int) small(y)))
                        : null);
        unary("vector-length", x -> x instanceof FVector<?> vector ? IntNum.valueOf(vector.size()) : null);
        binary(
                "vector-ref",
                (x, y) -> x instanceof FVector<?> vector && isIndex(y, vector.size())
                        ? vector.get((int) small(y))
                        : null);
    }

    private static @Nullable Object reversed(Object list) {
        if (!Forms.isList(list)) {
            return null;
        }
        Object reversed = LList.Empty;
        for (Object rest = list; rest instanceof Pair pair; rest = pair.getCdr()) {
            reversed = new Pair(pair.getCar(), reversed);
        }
        return reversed;
    }

    private static boolean isIndex(Object value, int length) {
        return value instanceof IntNum index && index.words == null && index.ival >= 0 && index.ival < length;
    }

    private static boolean areSmall(Object first, Object second) {
        return first instanceof IntNum one
                && one.words == null
                && second instanceof IntNum other
                && other.words == null;
    }

    private static long small(Object value) {
        return ((IntNum) value).ival;
    }

    private void unary(String name, Primitive.Unary shortcut) {
        improve(name, general -> general.withUnary(shortcut));
    }

    private void binary(String name, Primitive.Binary shortcut) {
        improve(name, general -> general.withBinary(shortcut));
    }

    private void improve(String name, UnaryOperator<Primitive> improvement) {
        if (bindings.get(name) instanceof Global general) {
            bindings.put(
                    name, Global.builtIn(name, () -> improvement.apply((Primitive) requireNonNull(general.peek()))));
        }
    }
}
