package dev.srfistrings.core.codecs;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Writes Java numbers in Scheme's syntax. */
public final class Numbers {
    private Numbers() {}

    /** Returns {@code value} if it is an exact integer, and otherwise {@code null}. */
    public static @Nullable BigInteger exactInteger(@Nullable Object value) {
        if (value instanceof Number number && isSmallInteger(number)) {
            return BigInteger.valueOf(number.longValue());
        }
        return value instanceof BigInteger big ? big : null;
    }

    /** A {@link BigDecimal} is exact. Any other number that is not an exact integer counts as a {@code double}. */
    public static String format(Number number, int radix) {
        if (isSmallInteger(number)) {
            return radix == 10 ? Long.toString(number.longValue()) : Long.toString(number.longValue(), radix);
        }
        if (number instanceof BigInteger integer) {
            return integer.toString(radix);
        }
        if (number instanceof BigDecimal decimal) {
            return ratio(decimal, radix);
        }
        double value = number.doubleValue();
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "+nan.0" : value > 0 ? "+inf.0" : "-inf.0";
        }
        if (radix == 10) {
            return Double.toString(value).replace('E', 'e');
        }
        // Scheme has a decimal point only in radix 10, so this is the one form that reads back.
        return (Math.copySign(1, value) < 0 ? "#i-" : "#i") + ratio(new BigDecimal(Math.abs(value)), radix);
    }

    private static boolean isSmallInteger(Number number) {
        return number instanceof Integer || number instanceof Long || number instanceof Short || number instanceof Byte;
    }

    private static String ratio(BigDecimal value, int radix) {
        BigDecimal scaled = value.setScale(Math.max(value.scale(), 0));
        BigInteger denominator = BigInteger.TEN.pow(scaled.scale());
        BigInteger divisor = scaled.unscaledValue().gcd(denominator);
        String numerator = scaled.unscaledValue().divide(divisor).toString(radix);
        return divisor.equals(denominator)
                ? numerator
                : numerator + "/" + denominator.divide(divisor).toString(radix);
    }
}
