package dev.srfistrings.scheme;

import dev.srfistrings.scheme.internal.eval.Primitive;
import gnu.kawa.functions.IsEqv;
import gnu.lists.FVector;
import gnu.lists.LList;
import gnu.lists.Pair;
import gnu.lists.U8Vector;
import gnu.mapping.Procedure;
import gnu.mapping.Symbol;
import gnu.math.IntNum;
import java.util.Collections;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** R7RS's procedures on other data that must know the backend's strings, or agree with its libraries. */
final class DataProcedures {
    /** Kawa's procedures whose last argument defaults to its own {@code equal?}, with the count of those before it. */
    private static final Map<String, Integer> EQUALITY_SLOTS = Map.of(
            "delete", 2,
            "delete!", 2,
            "alist-delete", 2,
            "alist-delete!", 2,
            "delete-duplicates", 1,
            "delete-duplicates!", 1);

    private static final Primitive EQUAL = Definitions.procedure(
                    "equal?", 2, 2, given -> Equality.isEqual(given.get(0), given.get(1)))
            .withBinary(Equality::isEqual);

    private DataProcedures() {}

    static void define(Definitions all) {
        all.define("equal?", EQUAL);
        defineSearches(all, "memq", "assq", Equality::isEq);
        defineSearches(all, "memv", "assv", IsEqv::apply);
        defineSearches(all, "%member", "%assoc", Equality::isEqual);
        all.define("list", new Primitive("list", given -> LList.makeList(given, 0)));
        all.define("vector", new Primitive("vector", given -> new FVector<>(given)));
        all.define("procedure?", 1, 1, given -> given.get(0) instanceof Procedure);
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
    }

    private static void defineSearches(Definitions all, String member, String assoc, BiPredicate<Object, Object> same) {
        all.define(
                member,
                Definitions.procedure(
                        member.replace("%", ""),
                        2,
                        2,
                        given -> tailFrom(given, item -> same.test(given.get(0), item))));
        all.define(assoc, Definitions.procedure(assoc.replace("%", ""), 2, 2, given -> {
            Object tail = tailFrom(given, item -> {
                if (item instanceof Pair entry) {
                    return same.test(given.get(0), entry.getCar());
                }
                throw given.wrong(1, "a list of pairs");
            });
            return tail instanceof Pair found ? found.getCar() : false;
        }));
    }

    /** Searches the second argument, and returns false if no item is wanted. */
    private static Object tailFrom(Arguments given, Predicate<Object> isWanted) {
        Object rest = given.get(1);
        for (; rest instanceof Pair pair; rest = pair.getCdr()) {
            if (isWanted.test(pair.getCar())) {
                return pair;
            }
        }
        if (rest != LList.Empty) {
            throw given.wrong(1, "a list");
        }
        return false;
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
}
