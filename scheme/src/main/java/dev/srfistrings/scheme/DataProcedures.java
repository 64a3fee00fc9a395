package dev.srfistrings.scheme;

import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.Textual;
import dev.srfistrings.scheme.internal.eval.Primitive;
import gnu.kawa.functions.IsEqual;
import gnu.kawa.lispexpr.LispReader;
import gnu.lists.FVector;
import gnu.lists.LList;
import gnu.lists.U8Vector;
import gnu.mapping.Procedure;
import gnu.mapping.Symbol;
import gnu.math.DFloNum;
import gnu.math.IntNum;
import gnu.math.Numeric;
import gnu.math.RatNum;
import gnu.text.Char;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import kawa.standard.Scheme;

/** R7RS's procedures on other data that must know the backend's strings, or agree with its libraries. */
final class DataProcedures {
    private static final Pattern RADIX_PREFIX = Pattern.compile("(?i)(#[ei])?#[bodx]");

    /** Kawa's procedures whose last argument defaults to its own {@code equal?}, with the count of those before it. */
    private static final Map<String, Integer> EQUALITY_SLOTS = Map.of(
            "delete", 2,
            "delete!", 2,
            "alist-delete", 2,
            "alist-delete!", 2,
            "delete-duplicates", 1,
            "delete-duplicates!", 1);

    private static final IsEqual EQUAL = new IsEqual(Scheme.instance, "equal?") {
        @Override
        @SuppressWarnings("NonApiType") // Kawa's signature.
        public boolean match(Object first, Object second, Map<Object, ArrayList<Object>> seen) {
            if (first instanceof Textual one && second instanceof Textual other) {
                return one.length() == other.length() && Textual.compare(one, other) == 0;
            }
            return super.match(first, second, seen);
        }
    };

    private DataProcedures() {}

    static void define(Definitions all) {
        all.define("equal?", 2, 2, given -> EQUAL.match(given.get(0), given.get(1), null));
        all.define("list", new Primitive("list", given -> LList.makeList(given, 0)));
        all.define("vector", new Primitive("vector", given -> new FVector<>(given)));
        all.define("procedure?", 1, 1, given -> given.get(0) instanceof Procedure);
        all.define(
                "rational?",
                1,
                1,
                given -> given.get(0) instanceof RatNum
                        || (given.get(0) instanceof DFloNum real && Double.isFinite(real.doubleValue())));
        all.define(
                "%random-bits",
                1,
                1,
                given -> IntNum.valueOf(
                        new SplittableRandom(((IntNum) given.get(0)).longValue()).nextLong() >>> Integer.SIZE));
        all.define("bytevector", 0, Definitions.ANY, given -> {
            byte[] bytes = new byte[given.count()];
            for (int index = 0; index < bytes.length; index++) {
                bytes[index] = (byte) given.within(index, 0, 255, 0);
            }
            return new U8Vector(bytes);
        });
        // Kawa's default fill is Java's null.
        all.define("make-vector", 1, 2, given -> new FVector<>(size(given), fill(given)));
        all.define("make-list", 1, 2, given -> LList.makeList(Collections.nCopies(size(given), fill(given))));
        all.define("features", 0, 0, given -> CondExpand.features());
        all.define(
                "string->symbol", 1, 1, given -> Symbol.valueOf(given.string(0).toString()));
        all.define("string->number", 1, 2, given -> {
            int radix = given.within(1, Character.MIN_RADIX, Character.MAX_RADIX, 10);
            return parseNumber(given.string(0).toString(), radix);
        });
        defineCharTest(all, "char-whitespace?", CharSet.UNICODE_WHITESPACE);
        defineCharTest(all, "char-alphabetic?", Character::isAlphabetic);
    }

    /** A radix prefix overrides the argument, but Kawa takes the two together for an error. */
    private static Object parseNumber(String digits, int radix) {
        boolean hasPrefix = RADIX_PREFIX.matcher(digits).lookingAt();
        return LispReader.parseNumber(digits, hasPrefix ? 0 : radix) instanceof Numeric number ? number : false;
    }

    /** Returns what completes the arguments of one of Kawa's procedures with our {@code equal?}, if it compares. */
    static UnaryOperator<Object[]> withOurEquality(String name) {
        Integer slot = EQUALITY_SLOTS.get(name);
        return slot == null ? given -> given : given -> given.length == slot ? Adapters.with(given, EQUAL) : given;
    }

    private static int size(Arguments given) {
        return given.within(0, 0, Integer.MAX_VALUE, 0);
    }

    private static Object fill(Arguments given) {
        return given.count() > 1 ? given.get(1) : false;
    }

    private static void defineCharTest(Definitions all, String name, IntPredicate test) {
        all.define(
                name,
                1,
                1,
                given -> test.test(given.get(0, Char.class, "a character").intValue()));
    }
}
