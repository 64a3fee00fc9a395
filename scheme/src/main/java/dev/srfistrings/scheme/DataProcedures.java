package dev.srfistrings.scheme;

import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.Textual;
import gnu.kawa.functions.IsEqual;
import gnu.kawa.lispexpr.LangObjType;
import gnu.kawa.lispexpr.LispReader;
import gnu.lists.FVector;
import gnu.lists.LList;
import gnu.lists.U8Vector;
import gnu.mapping.Location;
import gnu.mapping.Procedure;
import gnu.mapping.Symbol;
import gnu.math.Numeric;
import gnu.text.Char;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import kawa.standard.Scheme;

/** R7RS's procedures on other data that must know the backend's strings, or agree with its libraries. */
final class DataProcedures {
    private static final Pattern RADIX_PREFIX = Pattern.compile("(?i)(#[ei])?#[bodx]");

    /** Kawa's procedures whose last argument defaults to its own {@code equal?}, with the count of those before it. */
    private static final Map<String, Integer> EQUALITY_SLOTS = Map.of(
            "member", 2,
            "assoc", 2,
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
        all.bindings().put("equal?", Constant.of(EQUAL));
        // Kawa binds these to types, which it can call but which are no procedures.
        all.bindings().put("list", new Constant(LangObjType.listType::getConstructor));
        all.bindings().put("vector", new Constant(LangObjType.vectorType::getConstructor));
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

    /** Returns one of Kawa's bindings, made to compare with our {@code equal?} if it compares at all. */
    static Location<?> withOurEquality(Context context, String name, Location<?> kawas) {
        Integer slot = EQUALITY_SLOTS.get(name);
        if (slot == null) {
            return kawas;
        }
        return Constant.of(context.primitive(
                name,
                given -> Procedures.call(
                        (Procedure) kawas.get(), given.length == slot ? Adapters.with(given, EQUAL) : given)));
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
