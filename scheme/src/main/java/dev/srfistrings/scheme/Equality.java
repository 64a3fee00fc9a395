package dev.srfistrings.scheme;

import dev.srfistrings.api.CharSet;
import dev.srfistrings.api.Textual;
import gnu.kawa.functions.IsEqv;
import gnu.lists.FVector;
import gnu.lists.Pair;
import gnu.lists.U8Vector;
import gnu.math.IntNum;
import gnu.text.Char;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/** R7RS's {@code eq?} and {@code equal?}. */
final class Equality {
    /** Most data are small and have no cycle, so this many pairs and vectors are compared with no record of them. */
    private static final int UNRECORDED_STEPS = 10_000;

    private final IdentityHashMap<Object, Set<Object>> partners = new IdentityHashMap<>();
    private int stepCount;

    private Equality() {}

    /** Kawa boxes a character or a small integer anew each time, where programs expect one object. */
    static boolean isEq(Object first, Object second) {
        return first == second
                || ((first instanceof Char || (first instanceof IntNum integer && integer.inIntRange()))
                        && IsEqv.apply(first, second));
    }

    static boolean isEqual(Object first, Object second) {
        return (first instanceof Pair || first instanceof FVector)
                ? new Equality().match(first, second)
                : areEqualAtoms(first, second);
    }

    private boolean match(Object first, Object second) {
        Object one = first;
        Object other = second;
        while (one instanceof Pair left && other instanceof Pair right) {
            if (haveMet(left, right)) {
                return true;
            }
            if (!match(left.getCar(), right.getCar())) {
                return false;
            }
            one = left.getCdr();
            other = right.getCdr();
        }
        if (one instanceof FVector<?> left && other instanceof FVector<?> right) {
            return left.size() == right.size() && (haveMet(left, right) || matchItems(left, right));
        }
        return areEqualAtoms(one, other);
    }

    private boolean matchItems(FVector<?> left, FVector<?> right) {
        for (int index = 0; index < left.size(); index++) {
            if (!match(left.get(index), right.get(index))) {
                return false;
            }
        }
        return true;
    }

    /** If the two differ, their first meeting finds it. */
    private boolean haveMet(Object left, Object right) {
        if (stepCount < UNRECORDED_STEPS) {
            stepCount++;
            return false;
        }
        return !partners.computeIfAbsent(left, key -> Collections.newSetFromMap(new IdentityHashMap<>(1)))
                .add(right);
    }

    private static boolean areEqualAtoms(Object first, Object second) {
        if (first instanceof Textual one && second instanceof Textual other) {
            return one.length() == other.length() && Textual.compare(one, other) == 0;
        }
        if (first instanceof U8Vector one && second instanceof U8Vector other) {
            return Arrays.equals(one.getBuffer(), 0, one.size(), other.getBuffer(), 0, other.size());
        }
        return (first instanceof CharSet || first instanceof StringCursor)
                ? first.equals(second)
                : IsEqv.apply(first, second);
    }
}
