package dev.srfistrings.scheme;

import static java.util.Objects.requireNonNull;

import dev.srfistrings.scheme.internal.eval.Global;
import gnu.mapping.Procedure;
import gnu.math.Complex;
import gnu.math.DFloNum;
import gnu.math.IntNum;
import gnu.math.Numeric;
import gnu.math.RatNum;
import gnu.math.RealNum;
import java.math.BigInteger;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The procedures on numbers for which Kawa's answer is not always R7RS's. */
final class NumberProcedures {
    /** A double holds any integer of this many bits, at least roughly. */
    private static final int BITS_IN_RANGE = 1000;

    private NumberProcedures() {}

    static void define(Definitions all) {
        all.define(
                "rational?",
                1,
                1,
                given -> given.get(0) instanceof RatNum
                        || (given.get(0) instanceof DFloNum real && Double.isFinite(real.doubleValue())));
        all.define("string->number", 1, 2, given -> {
            int radix = given.within(1, Character.MIN_RADIX, Character.MAX_RADIX, 10);
            return Objects.<Object>requireNonNullElse(
                    NumberSyntax.parse(given.string(0).toString(), radix), false);
        });
        amend(all, "abs magnitude", (z, kawas) -> magnitude(z));
        amend(all, "gcd lcm", (z, kawas) -> z instanceof RealNum ? Procedures.call(kawas, z, z) : null);
        amend(
                all,
                "inexact exact->inexact",
                (z, kawas) -> z instanceof RealNum ? null : Complex.make(z.re().doubleValue(), z.im().doubleValue()));
        amend(all, "sqrt", (z, kawas) -> z instanceof RatNum ratio ? root(ratio) : null);
        amend(all, "log", (z, kawas) -> z instanceof IntNum integer ? logOfHuge(integer) : null);
    }

    /** The {@code answer} is asked first in a call with one number, and gives null where Kawa's procedure is right. */
    private static void amend(Definitions all, String names, BiFunction<Complex, Procedure, @Nullable Object> answer) {
        for (String name : names.split(" ", -1)) {
            Global usual = (Global) requireNonNull(all.bindings().get(name));
            all.define(name, 0, Definitions.ANY, given -> {
                Procedure kawas = (Procedure) requireNonNull(usual.peek());
                Object own = given.count() == 1 && given.get(0) instanceof Complex z ? answer.apply(z, kawas) : null;
                return own != null ? own : Procedures.call(kawas, given.values().toArray());
            });
        }
    }

    private static @Nullable Numeric magnitude(Complex z) {
        if (z instanceof DFloNum real) {
            return DFloNum.valueOf(Math.abs(real.doubleValue()));
        }
        return z.isExact() && !(z instanceof RealNum)
                ? root((RatNum) z.re().mul(z.re()).add(z.im().mul(z.im())))
                : null;
    }

    /** A double may hold the root of an integer that it cannot hold. */
    private static @Nullable Numeric root(RatNum square) {
        Numeric exact = exactRoot(square);
        return exact == null && square instanceof IntNum huge && !huge.isNegative() && huge.intLength() > BITS_IN_RANGE
                ? DFloNum.valueOf(huge.asBigInteger().sqrt().doubleValue())
                : exact;
    }

    private static @Nullable Numeric exactRoot(RatNum square) {
        IntNum numerator = exactRoot(IntNum.abs(square.numerator()).asBigInteger());
        IntNum denominator = exactRoot(square.denominator().asBigInteger());
        if (numerator == null || denominator == null) {
            return null;
        }
        RatNum root = RatNum.make(numerator, denominator);
        return square.isNegative() ? Complex.make(IntNum.zero(), root) : root;
    }

    private static @Nullable IntNum exactRoot(BigInteger square) {
        BigInteger[] rootAndRest = square.sqrtAndRemainder();
        return rootAndRest[1].signum() == 0 ? IntNum.valueOf(rootAndRest[0].toString()) : null;
    }

    private static @Nullable DFloNum logOfHuge(IntNum integer) {
        int excess = integer.intLength() - BITS_IN_RANGE;
        return excess > 0 && !integer.isNegative()
                ? DFloNum.valueOf(Math.log(IntNum.shift(integer, -excess).doubleValue()) + excess * Math.log(2))
                : null;
    }
}
