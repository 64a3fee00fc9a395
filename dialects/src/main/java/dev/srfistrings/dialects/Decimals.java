package dev.srfistrings.dialects;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers in Scheme's decimal syntax. */
final class Decimals {
    private static final Pattern INTEGER = Pattern.compile("([+-]?+)([0-9]++)");
    private static final Pattern REAL = Pattern.compile("[+-]?+([0-9]++\\.?+[0-9]*+|\\.[0-9]++)([eE][+-]?+[0-9]++)?+");
    private static final int MOST_DIGITS_AT_ONCE = 1000;

    private Decimals() {}

    static @Nullable Number parse(CharSequence text) {
        Matcher integer = INTEGER.matcher(text);
        if (!integer.matches()) {
            return REAL.matcher(text).matches() ? Double.valueOf(text.toString()) : null;
        }
        BigInteger magnitude = natural(integer.group(2));
        BigInteger value = integer.group(1).equals("-") ? magnitude.negate() : magnitude;
        return value.bitLength() < Integer.SIZE ? Integer.valueOf(value.intValue()) : value;
    }

    /** Works by halves, since the constructor takes quadratic time. */
    private static BigInteger natural(String digits) {
        if (digits.length() <= MOST_DIGITS_AT_ONCE) {
            return new BigInteger(digits);
        }
        int middle = digits.length() / 2;
        return natural(digits.substring(0, middle))
                .multiply(BigInteger.TEN.pow(digits.length() - middle))
                .add(natural(digits.substring(middle)));
    }
}
